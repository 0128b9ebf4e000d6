// Trims the meeting of the wasm module and wasm-bindgen's JavaScript.

import binaryen from "binaryen";

/** Beside wasm-bindgen's loader, which also fetches and warns, and which the bundler can then leave out. */
const INSTANTIATE = `
export async function instantiate(module) {
  __wbg_finalize_init(await WebAssembly.instantiate(module, __wbg_get_imports()), module);
}
`;

/**
 * Each import's name ends in a hash, which does not compress, and which the script would hold twice.
 * @param {binaryen.Module} module
 * @returns {Map<string, string>} The new name for each old one.
 */
export function renameImports(module) {
  const functions = Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i));
  const renamed = new Map();
  for (const { name, module: from, base, params, results } of functions.map(binaryen.getFunctionInfo)) {
    if (!from) continue;
    renamed.set(base, `_${renamed.size}`);
    module.removeFunction(name);
    module.addFunctionImport(name, from, renamed.get(base), params, results);
  }
  return renamed;
}

/**
 * @param {{ source: string, types: string }} glue
 * @param {Map<string, string>} renamed
 */
export function fitGlue({ source, types }, renamed) {
  return {
    source: source.replace(/\b__wb\w+(?=: function)/g, (name) => renamed.get(name) ?? name) + INSTANTIATE,
    types: `${types}\nexport function instantiate(module: WebAssembly.Module): Promise<void>;\n`,
  };
}
