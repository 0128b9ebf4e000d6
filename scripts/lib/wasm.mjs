// Rust to an optimised wasm module, packed into a JavaScript file.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run, runTool, say } from "./shell.mjs";

const generated = join(root, "www/src/api/generated");
const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue", "sign-ext"];

// Both optimisers inline and unroll less than by default, to keep the script within its budget. Rust's own
// opt-level "s" would save 3 kB gzipped and cost 5% at order 32; "z" makes the solvers up to four times slower.
const LLVM_FLAGS = "-inline-threshold=25 -inlinehint-threshold=75 -unroll-runtime=false -unroll-threshold=20";
// Merged into their callers, the kernels would run unoptimised through a first solve.
const WASM_OPT_FLAGS = ["-Oz", "--one-caller-inline-max-function-size=60", "--strip-producers"];

export function buildWasm() {
  const [env, tools] = [ensureWasmToolchain(), ensureWasmBindgen()];
  say("Compiling the solver to wasm");
  const target = join(root, "target");
  // The crate type is given here, not in Cargo.toml, because listing two types there turns LTO off.
  const flags = ["--release", "--lib", "--crate-type", "cdylib", "--target", WASM_TARGET, "--target-dir", target];
  run("cargo", ["rustc", ...flags, "--", `-Cllvm-args=${LLVM_FLAGS}`], { env });

  const compiled = join(target, WASM_TARGET, "release/eigenscope.wasm");
  const inputs = [compiled, new URL(import.meta.url)].map((file) => readFileSync(file));
  const stamp = `// Generated from ${createHash("sha256").update(Buffer.concat(inputs)).digest("hex")}\n`;
  const packed = join(generated, "packed.js");
  if (existsSync(packed) && readFileSync(packed, "utf8").startsWith(stamp)) return;

  const bindgen = ["--target", "web", "--omit-default-module-path", "--out-dir", generated];
  run(join(tools, "wasm-bindgen"), [...bindgen, compiled]);
  const wasm = join(generated, "eigenscope_bg.wasm");
  runTool("wasm-opt", [...WASM_OPT_FLAGS, ...FEATURES.map((name) => `--enable-${name}`), wasm, "-o", wasm]);

  // Inside the script, the wasm needs no second request, MIME type or bundler setting. It is gzipped
  // first because base64 hides most of what the server's own compression could find.
  run(process.execPath, [join(root, "scripts/lib/zopfli.mjs"), wasm]);
  const text = readFileSync(`${wasm}.gz`, "base64");
  writeFileSync(join(generated, "packed.d.ts"), "export const gzippedWasm: string;\n");
  writeFileSync(packed, `${stamp}export const gzippedWasm = "${text}";\n`);
}
