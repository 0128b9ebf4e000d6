// Runs cargo with the wasm toolchain: `node scripts/wasm-cargo.mjs clippy --target wasm32-unknown-unknown`.

import { ensureWasmToolchain } from "./lib/setup.mjs";
import { run } from "./lib/shell.mjs";

run("cargo", process.argv.slice(2), { env: ensureWasmToolchain(), cwd: process.cwd() });
