// wasm-bindgen's output, made as small as it can be without slowing it, and packed into a JavaScript file. Inside
// the script, the wasm needs no second request, MIME type or bundler setting.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import binaryen from "binaryen";
import { shortenNames, withInstantiate } from "./glue.mjs";
import { pack } from "./pack.mjs";
import { emitWithoutLocations, trapInsteadOfPanicking } from "./panics.mjs";

/**
 * As `wasm-opt -Oz`, using only the features that the module says it was compiled for.
 * @param {Uint8Array} wasm
 */
function optimise(wasm) {
  const module = binaryen.readBinary(wasm);
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  // Merged into their callers, the kernels would run unoptimised through a first solve.
  binaryen.setOneCallerInlineMaxSize(60);
  // Rust puts the stack first in memory, so its first kilobyte is reached only when the stack is about to overflow.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  // In order of name, a generic function's copies lie near enough for gzip to find one in another.
  module.runPasses(["reorder-functions-by-name", "strip-producers", "strip-target-features"]);
  if (!module.validate()) throw new Error("The optimised wasm module is not valid.");
  binaryen.setDebugInfo(false);
  return module.emitBinary();
}

/** @param {string} folder */
export async function shrink(folder) {
  /** @type {(name: string, module: { source: string, types: string }) => void} */
  const write = (name, { source, types }) => {
    writeFileSync(join(folder, `${name}.js`), source);
    writeFileSync(join(folder, `${name}.d.ts`), types);
  };
  const file = join(folder, "eigenscope_bg.wasm");
  const module = binaryen.readBinary(readFileSync(file));
  const [glue, types] = ["js", "d.ts"].map((ending) => readFileSync(join(folder, `eigenscope.${ending}`), "utf8"));
  write("eigenscope", withInstantiate({ source: shortenNames(module, glue), types }));

  trapInsteadOfPanicking(module);
  // The names are kept until the functions have been sorted by them.
  binaryen.setDebugInfo(true);
  const wasm = optimise(emitWithoutLocations(module));
  writeFileSync(file, wasm);
  write("packed", await pack(wasm));
}
