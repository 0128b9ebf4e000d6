// TypeScript to the npm package and the classic script.

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root, runTool, say, stop } from "./shell.mjs";

const SCRIPT_BUDGET = 150_000;

/**
 * @param {string} outDir
 * @param {import("vite").LibraryOptions} lib
 * @param {import("vite").BuildOptions} [more]
 */
function bundle(outDir, lib, more) {
  return build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    build: { outDir, lib, emptyOutDir: false, target: "es2022", ...more },
  });
}

/**
 * One classic script, with everything inside it.
 * @param {string} entry
 * @param {string} outDir
 * @param {string} fileName
 */
export function bundleScript(entry, outDir, fileName) {
  return bundle(outDir, { entry, formats: ["iife"], name: "unused", fileName: () => fileName });
}

export async function buildPackage() {
  say("Building the package");
  for (const folder of ["dist/package", "dist/types"]) rmSync(join(root, folder), { recursive: true, force: true });
  const entry = { index: "www/src/api/index.ts", elements: "www/src/elements/index.ts" };
  // Lit stays outside, so that a server gets its Node build and an app keeps a single copy.
  await bundle("dist/package", { entry, formats: ["es"] }, { minify: false, rolldownOptions: { external: [/^lit/] } });
  runTool("tsc", ["-p", "tsconfig.types.json"]);

  await bundleScript("www/src/script.ts", "dist", "eigenscope.js");
  const size = gzipSync(readFileSync(join(root, "dist/eigenscope.js"))).length;
  const report = `dist/eigenscope.js is ${(size / 1000).toFixed(1)} kB gzipped; the budget is ${SCRIPT_BUDGET / 1000} kB`;
  if (size > SCRIPT_BUDGET) stop(report);
  say(report);
}
