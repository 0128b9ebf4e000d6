// Bundled into a classic script, to follow those of Eigenscope, ml-matrix and mathjs.

import { compare } from "./compare.mjs";

/** @param {string} base64 The wasm peers. */
function compareSolvers(base64) {
  const peersWasm = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const [mlMatrix, math] = ["mlMatrix", "math"].map((name) => Reflect.get(globalThis, name));
  return compare({ api: Eigenscope, peersWasm, mlMatrix, math });
}

Object.assign(globalThis, { compareSolvers });
