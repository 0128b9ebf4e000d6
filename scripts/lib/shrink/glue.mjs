// Trims the meeting of the wasm module and wasm-bindgen's JavaScript.

import binaryen from "binaryen";

/** Beside wasm-bindgen's loader, which also fetches and warns, and which the bundler can then leave out. */
const INSTANTIATE = `
export async function instantiate(module) {
  __wbg_finalize_init(await WebAssembly.instantiate(module, __wbg_get_imports()), module);
}
`;

const IMPORT_IN_GLUE = /\b__wb\w+(?=: function)/g;
const EXPORT_IN_GLUE = /(?<=\bwasm\.)\w+/g;

/**
 * Numbers the imports and exports, whose names the script would hold twice, and drops the unused exports.
 * @param {binaryen.Module} module
 * @param {string} glue
 * @returns {string} The glue for the changed module.
 */
export function shortenNames(module, glue) {
  /** @type {Map<string, string>} The tests and benchmarks watch the memory, and count the runs made and freed. */
  const shortNames = new Map(["memory", "run_new", "__wbg_run_free"].map((name) => [name, name]));
  const shorten = (/** @type {string} */ name) => {
    const short = shortNames.get(name) ?? `_${shortNames.size}`;
    shortNames.set(name, short);
    return short;
  };
  const shortened = glue.replace(EXPORT_IN_GLUE, shorten).replace(IMPORT_IN_GLUE, shorten);

  const functions = Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i));
  for (const { name, module: from, base, params, results } of functions.map(binaryen.getFunctionInfo)) {
    if (!from || !base) continue;
    module.removeFunction(name);
    module.addFunctionImport(name, from, shortNames.get(base) ?? base, params, results);
  }
  const exports = Array.from({ length: module.getNumExports() }, (_, i) => module.getExportByIndex(i));
  for (const { kind, name, value } of exports.map(binaryen.getExportInfo)) {
    const short = shortNames.get(name);
    if (short === name) continue;
    module.removeExport(name);
    if (short && kind === binaryen.ExternalTable) module.addTableExport(value, short);
    else if (short) module.addFunctionExport(value, short);
  }
  return shortened;
}

/** @param {{ source: string, types: string }} glue */
export function withInstantiate({ source, types }) {
  return {
    source: source + INSTANTIATE,
    types: `${types}\nexport function instantiate(module: WebAssembly.Module): Promise<void>;\n`,
  };
}
