// Prints the bytes by which one `eigh` of the given order grows wasm memory. It has a process to
// itself because wasm memory never shrinks, which also makes the growth the peak.

import { loadPackage } from "./product.mjs";

/** @type {WebAssembly.Memory[]} */
const memories = [];
const { instantiate } = WebAssembly;
// The package keeps its memory private, so it is caught on the way in.
Object.assign(WebAssembly, {
  /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
  async instantiate(module, imports) {
    const instance = await instantiate(module, imports);
    memories.push(/** @type {WebAssembly.Memory} */ (instance.exports.memory));
    return instance;
  },
});

const { eigh } = await loadPackage();
const memory = memories[memories.length - 1];
const n = Number(process.argv[2]);
// Not from the gallery, which would grow the memory first.
const data = new Float64Array(n * n).map((_, at) => Math.sin((1 + Math.floor(at / n)) * (1 + (at % n))));
const before = memory.buffer.byteLength;
eigh({ rows: n, cols: n, data });
console.log(memory.buffer.byteLength - before);
