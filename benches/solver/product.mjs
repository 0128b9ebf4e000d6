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
