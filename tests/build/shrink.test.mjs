// What the build does to the wasm after the compiler.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import binaryen from "binaryen";
import { emitWithoutLocations, trapInsteadOfPanicking } from "../../scripts/lib/shrink/panics.mjs";

const optimised = readFileSync(new URL("../../www/src/api/generated/eigenscope_bg.wasm", import.meta.url));

test("the package unpacks the very bytes that were packed", async (t) => {
  const compile = t.mock.method(WebAssembly, "compile");
  await (await import("eigenscope")).init();
  // Node compiles a module of its own, for `Response`.
  assert.ok(compile.mock.calls.some(({ arguments: [bytes] }) => optimised.equals(bytes)));
});

test("the wasm names no source file, and so nothing of the machine that built it", () => {
  assert.deepEqual(optimised.toString("latin1").match(/[\w/\\.-]+\.rs\0/g), null);
});

test("a panic becomes a trap and loses its location, and nothing else changes", () => {
  const words = (...numbers) => numbers.map((n) => `\\${n.toString(16).padStart(2, "0")}\\00\\00\\00`).join("");
  const module = binaryen.parseText(`(module
    (memory (export "memory") 1)
    (data (i32.const 16) "src/a.rs\\00sweeps\\00${words(16, 8, 5, 9)}${words(25, 6, 5, 9)}")
    (func $core::panicking::panic_bounds_check::h0123456789abcdef (export "panic"))
    (func $eigenscope::read::report::parse_failed::h0123456789abcdef (export "ours")))`);
  trapInsteadOfPanicking(module);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(emitWithoutLocations(module)));
  assert.throws(exports.panic, WebAssembly.RuntimeError);
  assert.doesNotThrow(exports.ours);
  assert.equal(Buffer.from(exports.memory.buffer, 16, 16).toString(), `${"\0".repeat(9)}sweeps\0`);
  assert.deepEqual([...new Uint32Array(exports.memory.buffer, 32, 8)], [0, 0, 0, 0, 25, 6, 5, 9]);
});
