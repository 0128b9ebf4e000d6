// Prints what one `parseMatrix` call takes. It has a process to itself because wasm memory never shrinks.

import { loadWithMemory } from "../solver/product.mjs";
import { REFUSED, TEXTS } from "./texts.mjs";

const [name, order] = process.argv.slice(2);
const { parseMatrix, memory } = await loadWithMemory();
const bytes = Buffer.from((TEXTS[name] ?? REFUSED[name])(Number(order)));
const start = performance.now();
let rows = 0;
try {
  ({ rows } = parseMatrix(bytes));
} catch (error) {
  if (!(error instanceof Error && "code" in error)) throw error;
}
const seconds = (performance.now() - start) / 1000;
if (rows !== Number(order)) throw new Error(`${name} was read as ${rows} rows.`);
const megabytes = (/** @type {number} */ size) => `${Math.round(size / 2 ** 20)} MB`;
console.log(
  JSON.stringify([megabytes(bytes.length), `${seconds.toFixed(2)} s, ${megabytes(memory.buffer.byteLength)}`]),
);
