// Builds everything into dist/. With the argument `package`, it leaves the site out.

import { ensureNpmPackages } from "./lib/setup.mjs";
import { buildWasm } from "./lib/wasm.mjs";

ensureNpmPackages();
buildWasm();

// Imported only now, because they need the npm packages.
const { buildPackage } = await import("./lib/bundle.mjs");
await buildPackage();
