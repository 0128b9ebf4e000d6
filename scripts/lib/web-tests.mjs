// The Rust tests that run as wasm, in Chromium.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run } from "./shell.mjs";

export function runWebTests() {
  const { chromium, chromedriver } = ensureBrowser();
  // Chromium refuses to start as root with its sandbox on; anyone else keeps it.
  const args = ["--disable-background-networking", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const settings = join(root, "target/webdriver.json");
  mkdirSync(join(root, "target"), { recursive: true });
  writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary: chromium, args } }));

  const env = {
    ...ensureWasmToolchain(),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: join(ensureWasmBindgen(), "wasm-bindgen-test-runner"),
    CHROMEDRIVER: chromedriver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  };
  run("cargo", ["test", "--target", WASM_TARGET, "--lib", "--test", "web"], { env });
}
