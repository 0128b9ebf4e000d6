// Prints the bytes by which one `eigh` of the given order grows wasm memory. It has a process to
// itself because wasm memory never shrinks, which also makes the growth the peak.

import { loadWithMemory } from "./product.mjs";

const { eigh, memory } = await loadWithMemory();
const n = Number(process.argv[2]);
// Not from the gallery, which would grow the memory first.
const data = new Float64Array(n * n).map((_, at) => Math.sin((1 + Math.floor(at / n)) * (1 + (at % n))));
const before = memory.buffer.byteLength;
eigh({ rows: n, cols: n, data });
console.log(memory.buffer.byteLength - before);
