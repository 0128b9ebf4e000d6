// Makes every panic a bare trap. Stable Rust cannot, and the messages and their sources cost about 9 kB gzipped.
// All checks stay. The builds that `cargo test` makes keep their messages.

import binaryen from "binaryen";

const PANICKING = [
  /^(core|std)::panicking::/,
  /^core::.*::(panic_\w+|\w+_fail|\w+_failed)$/,
  /^<?alloc::.*::(assert_failed|handle_alloc_error|capacity_overflow|handle_error)$/,
];

/** @param {binaryen.Module} module With its functions' names. */
export function trapInsteadOfPanicking(module) {
  let found = false;
  for (let i = 0; i < module.getNumFunctions(); i++) {
    const func = module.getFunctionByIndex(i);
    // Rust's two manglings put a hash after the crate's name or at the end.
    const path = binaryen.getFunctionInfo(func).name.replace(/\[\w+\]|::h[0-9a-f]{16}$/g, "");
    if (!PANICKING.some((pattern) => pattern.test(path))) continue;
    // @ts-expect-error Binaryen's types put `Function` on the module.
    binaryen.Function.setBody(func, module.unreachable());
    found = true;
  }
  if (!found) throw new Error("The wasm module names no panic functions. Is Cargo set to strip symbols?");
}

/**
 * Zeroes each `core::panic::Location`, and the path that it points to, which may name the builder's home folder.
 * A location is four words: the path's address and length, a line and a column.
 * @param {Buffer} data
 * @param {number} base The address of the data.
 */
function eraseLocations(data, base) {
  const original = Buffer.from(data);
  for (let at = -base & 3; at + 16 <= data.length; at += 4) {
    const [address, length, line, column] = [0, 4, 8, 12].map((offset) => original.readUInt32LE(at + offset));
    const [start, end] = [address - base, address - base + length];
    if (start < 0 || end >= data.length || [line, column].some((n) => n === 0 || n > 0xffff)) continue;
    if (!/^[^\0]+\.rs\0$/.test(original.toString("latin1", start, end + 1))) continue;
    data.fill(0, at, at + 16).fill(0, start, end);
  }
}

/**
 * Writes out a module whose panics are traps, leaving out the places in the source that they came from.
 * @param {binaryen.Module} module
 */
export function emitWithoutLocations(module) {
  const wasm = Buffer.from(module.emitBinary());
  /** @type {any} Binaryen's types still have these methods' former names. */
  const segments = module;
  for (let i = 0; i < segments.getNumDataSegments(); i++) {
    const { offset, data } = segments.getDataSegmentInfo(segments.getDataSegmentByIndex(i));
    const start = wasm.lastIndexOf(new Uint8Array(data));
    eraseLocations(wasm.subarray(start, start + data.byteLength), offset);
  }
  return wasm;
}
