// The lessons' own figures, loaded into Node from their TypeScript, so that prose and stills come from the reader's code.

import { join } from "node:path";
import * as solver from "eigenscope";
import { runnerImport } from "vite";
import { root } from "../lib/shell.mjs";

// In a page, the classic script sets this global.
Object.assign(globalThis, { Eigenscope: solver });

/** @param {string} file */
async function load(file) {
  const { NODE_ENV } = process.env;
  const { module } = await runnerImport(join(root, "www/src/lessons", file), { configFile: false, logLevel: "warn" });
  // Vite has just set this to "development", which would put Lit's development build into every later bundle.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  return /** @type {any} */ (module);
}

/** @type {typeof import("../../www/src/lessons/experiments/index.js")} */
export const experiments = await load("experiments/index.ts");
/** @type {typeof import("../../www/src/lessons/sketches/index.js")} */
export const { sketches } = await load("sketches/index.ts");
/** @type {typeof import("../../www/src/lessons/styles.js")} */
export const { drawingStyles } = await load("styles.ts");
