import { failure } from "./errors.js";
import { instantiate } from "./generated/eigenscope.js";
import { unpackWasm } from "./unpack.js";

let starting: Promise<void> | undefined;
let started = false;

/** Starts the solver, in a browser, a worker or Node. Safe to call twice or concurrently. */
export function init(): Promise<void> {
  starting ??= start();
  return starting;
}

async function start(): Promise<void> {
  try {
    await instantiate(await WebAssembly.compile(await unpackWasm()));
    started = true;
  } catch (cause) {
    const message = /unsafe-eval|CSP|Content.Security/i.test(String(cause))
      ? "This page's Content-Security-Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src."
      : "WebAssembly with SIMD did not start. Use Chrome 117, Firefox 121, Safari 16.5 or later.";
    throw failure("unavailable", message, { cause });
  }
}

export function isStarted(): boolean {
  return started;
}

export function requireInit(): void {
  if (!started) throw failure("unavailable", "Eigenscope has not started. Call `await init()` first.");
}
