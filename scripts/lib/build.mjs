import { ensureNpmPackages } from "./setup.mjs";
import { buildWasm } from "./wasm.mjs";

/** @param {{ withSite: boolean }} options */
export async function build({ withSite }) {
  ensureNpmPackages();
  await buildWasm();
  // Imported only now, because they need the npm packages.
  await (await import("./bundle.mjs")).buildPackage();
  if (withSite) await (await import("./site.mjs")).buildSite();
}
