// Rust to a wasm module and its JavaScript glue.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "./digest.mjs";
import { ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run, say } from "./shell.mjs";
import { ensureTool } from "./tools.mjs";

const generated = join(root, "www/src/api/generated");

// LLVM inlines and unrolls less than by default, to keep the script within its budget. Rust's own
// opt-level "s" would save 3 kB gzipped and cost 5% at order 32; "z" makes the solvers up to four times slower.
// Strength reduction would turn a load's constant offset into an addition, and the kernels bring their own SIMD.
const LLVM_FLAGS =
  "-inline-threshold=25 -inlinehint-threshold=75 -unroll-runtime=false -unroll-threshold=20 -disable-lsr";
const FLAGS = [`-Cllvm-args=${LLVM_FLAGS}`, "-Cno-vectorize-loops", "-Cno-vectorize-slp"];

/** @param {string[]} programs */
function fingerprint(...programs) {
  const shrinkers = join(root, "scripts/lib/shrink");
  const scripts = readdirSync(shrinkers).map((name) => join(shrinkers, name));
  return digestOf([...programs, ...scripts, new URL(import.meta.url), join(root, "package-lock.json")]);
}

export async function buildWasm() {
  const env = ensureWasmToolchain();
  // The first time, this builds on whichever core the solver leaves idle.
  const bindgen = ensureTool("bindgen");
  say("Compiling the solver to wasm");
  const target = join(root, "target");
  // The crate type is given here, not in Cargo.toml, because listing two types there turns LTO off.
  const what = ["--release", "--lib", "--crate-type", "cdylib", "--features", "small-allocator"];
  const where = ["--target", WASM_TARGET, "--target-dir", target];
  run("cargo", ["rustc", ...what, ...where, "--", ...FLAGS], { env });

  const compiled = join(target, WASM_TARGET, "release/eigenscope.wasm");
  const [stamp, current] = [join(generated, "fingerprint"), fingerprint(compiled, await bindgen)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;

  rmSync(generated, { recursive: true, force: true });
  run(await bindgen, [compiled, generated]);
  // Imported only now, because it needs the npm packages.
  await (await import("./shrink/index.mjs")).shrink(generated);
  writeFileSync(stamp, current);
}
