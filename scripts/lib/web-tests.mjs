// The Rust tests that run as wasm, in Chromium.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run } from "./shell.mjs";
import { ensureTool } from "./tools.mjs";

export async function runWebTests() {
  const { chromium, chromedriver } = ensureBrowser();
  // Chromium refuses to start as root with its sandbox on; anyone else keeps it.
  const args = ["--disable-background-networking", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const settings = join(root, "target/webdriver.json");
  mkdirSync(join(root, "target"), { recursive: true });
  writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary: chromium, args } }));

  const env = {
    ...ensureWasmToolchain(),
    CHROMEDRIVER: chromedriver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  };
  // As a list, because cargo would split a string at any space in the path.
  const runner = `target.${WASM_TARGET}.runner=${JSON.stringify([await ensureTool("test-runner")])}`;
  run("cargo", ["test", "--config", runner, "--target", WASM_TARGET, "--lib", "--test", "web"], { env });
}
