// Fetches and builds the other solvers. None of them is a dependency of the product.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ensureWasmToolchain, WASM_TARGET } from "../../scripts/lib/setup.mjs";
import { root, run, say } from "../../scripts/lib/shell.mjs";

const folder = join(root, "benches/peers");

/** Each is one file that both Node and a browser can load, so the two time the same code. */
export const PEER_SCRIPTS = {
  mlMatrix: join(folder, "node_modules/ml-matrix/matrix.umd.js"),
  math: join(folder, "node_modules/mathjs/lib/browser/math.js"),
};

/** Installs the JavaScript peers, and returns the wasm module that holds the Rust ones. */
export function preparePeers() {
  say("Installing ml-matrix and mathjs");
  run("npm", ["ci", "--ignore-scripts", "--prefer-offline"], { cwd: folder });
  say("Compiling nalgebra and faer to wasm (a few minutes, once)");
  const target = join(root, "target/peers");
  const flags = ["--release", "--locked", "--target", WASM_TARGET, "--target-dir", target];
  run("cargo", ["build", ...flags], { cwd: folder, env: ensureWasmToolchain() });
  return readFileSync(join(target, WASM_TARGET, "release/peers.wasm"));
}
