// Rust to a wasm module and its JavaScript glue.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run, say } from "./shell.mjs";

const generated = join(root, "www/src/api/generated");

// LLVM inlines and unrolls less than by default, to keep the script within its budget. Rust's own
// opt-level "s" would save 3 kB gzipped and cost 5% at order 32; "z" makes the solvers up to four times slower.
const LLVM_FLAGS = "-inline-threshold=25 -inlinehint-threshold=75 -unroll-runtime=false -unroll-threshold=20";

/**
 * A digest of all that the generated files depend on.
 * @param {string} compiled
 */
function fingerprint(compiled) {
  const shrinkers = join(root, "scripts/lib/shrink");
  const inputs = [compiled, new URL(import.meta.url), ...readdirSync(shrinkers).map((name) => join(shrinkers, name))];
  return inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
}

export async function buildWasm() {
  const [env, tools] = [ensureWasmToolchain(), ensureWasmBindgen()];
  say("Compiling the solver to wasm");
  const target = join(root, "target");
  // The crate type is given here, not in Cargo.toml, because listing two types there turns LTO off.
  const what = ["--release", "--lib", "--crate-type", "cdylib", "--features", "small-allocator"];
  const where = ["--target", WASM_TARGET, "--target-dir", target];
  run("cargo", ["rustc", ...what, ...where, "--", `-Cllvm-args=${LLVM_FLAGS}`], { env });

  const compiled = join(target, WASM_TARGET, "release/eigenscope.wasm");
  const [stamp, current] = [join(generated, "fingerprint"), fingerprint(compiled)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;

  rmSync(generated, { recursive: true, force: true });
  run(join(tools, "wasm-bindgen"), ["--target", "web", "--omit-default-module-path", "--out-dir", generated, compiled]);
  // Imported only now, because it needs the npm packages.
  await (await import("./shrink/index.mjs")).shrink(generated);
  writeFileSync(stamp, current);
}
