import { failure } from "./errors.js";

/** The reader's own limit, known here too so that oversized input is never copied into wasm. */
const MOST_BYTES = 128 * 2 ** 20;

export function checkTextSize(bytes: number): void {
  if (bytes > MOST_BYTES) {
    const size = Math.ceil(bytes / 2 ** 20);
    throw failure(
      "too-large",
      `The text is ${size} MB, and the limit is 128 MB. Use a smaller matrix or fewer digits.`,
    );
  }
}

export function toBytes(source: string | Uint8Array): Uint8Array {
  if (typeof source !== "string" && Object.prototype.toString.call(source) !== "[object Uint8Array]") {
    throw failure("bad-option", "parseMatrix takes a string or a Uint8Array. Wrap an ArrayBuffer in a Uint8Array.");
  }
  checkTextSize(source.length);
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  checkTextSize(bytes.length);
  return bytes;
}
