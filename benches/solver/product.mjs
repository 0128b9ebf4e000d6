import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.mjs";

/**
 * The built package, started. The path is computed so that the type check needs no build.
 * @returns {Promise<import("./contenders.mjs").Api>}
 */
export async function loadPackage() {
  const api = await import(pathToFileURL(join(root, "dist/package/index.js")).href);
  await api.init();
  return api;
}

/** The same, with the memory that it keeps private, which is caught on the way in. */
export async function loadWithMemory() {
  /** @type {WebAssembly.Memory[]} */
  const memories = [];
  const { instantiate } = WebAssembly;
  Object.assign(WebAssembly, {
    /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
    async instantiate(module, imports) {
      const instance = await instantiate(module, imports);
      memories.push(/** @type {WebAssembly.Memory} */ (instance.exports.memory));
      return instance;
    },
  });
  return { ...(await loadPackage()), memory: memories[memories.length - 1] };
}
