// TypeScript to the npm package and the classic script.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root, runTool, say, stop } from "./shell.mjs";

const SCRIPT_BUDGET = 200_000;

/**
 * The minifier leaves template literals alone, and the figures' markup and styles are all in them.
 * @type {import("vite").Plugin}
 */
const squeezeTemplates = {
  name: "squeeze-templates",
  transform(code, id) {
    if (!/www\/src\/(views|methods|elements)\//.test(id)) return undefined;
    const squeezed = (/** @type {string} */ sheet) =>
      sheet.replace(/\s*([{};])\s*|([:,])\s+/g, "$1$2").replaceAll(";}", "}");
    return code.replace(/\bcss`[^`]*`/g, squeezed).replace(/\n[ \t]+/g, "\n");
  },
};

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
    plugins: more?.minify === false ? [] : [squeezeTemplates],
    build: { outDir, lib, emptyOutDir: false, target: "es2022", ...more },
  });
}

/**
 * One classic script, with everything inside it.
 * @param {string} entry
 * @param {string} outDir
 * @param {string} fileName
 */
export async function bundleScript(entry, outDir, fileName) {
  await bundle(outDir, { entry, formats: ["iife"], name: "unused", fileName: () => fileName });
  // Pure ASCII, because a page that names no charset would read the script as Windows-1252.
  const file = resolve(root, outDir, fileName);
  const escaped = (/** @type {string} */ character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/[^\0-~]/g, escaped));
}

/**
 * With the wasm last, a browser parses the code while the rest arrives, and gzip meets the code in one piece. The
 * first line asks Chromium to compile each function then too, instead of parsing it again when it is first called.
 * @param {string} script
 */
function withWasmLast(script) {
  const [wasm] = /(["`])[A-Za-z0-9+/=]{10000,}\1/.exec(script) ?? stop("The script holds no wasm.");
  return `//# allFunctionsCalledOnLoad\n(function(packedWasm){${script.replace(wasm, " packedWasm")}})(${wasm});\n`;
}

export async function buildPackage() {
  say("Building the package");
  for (const folder of ["dist/package", "dist/types"]) rmSync(join(root, folder), { recursive: true, force: true });
  const entry = { index: "www/src/api/index.ts", elements: "www/src/elements/index.ts" };
  // Lit stays outside, so that a server gets its Node build and an app keeps a single copy.
  await bundle("dist/package", { entry, formats: ["es"] }, { minify: false, rolldownOptions: { external: [/^lit/] } });
  runTool("tsc", ["-p", "tsconfig.types.json"]);

  await bundleScript("www/src/script.ts", "dist", "eigenscope.js");
  const script = join(root, "dist/eigenscope.js");
  writeFileSync(script, withWasmLast(readFileSync(script, "utf8")));
  const size = gzipSync(readFileSync(script)).length;
  const report = `dist/eigenscope.js is ${(size / 1000).toFixed(1)} kB gzipped; the budget is ${SCRIPT_BUDGET / 1000} kB`;
  if (size > SCRIPT_BUDGET) stop(report);
  say(report);
}
