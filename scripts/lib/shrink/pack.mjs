// A wasm module as the source of a JavaScript one. www/src/api/unpack.ts undoes it.
//
// Instructions, locals, constants and offsets each follow their own statistics, so gzip makes the code about 15%
// smaller when it meets them apart. The split loses nothing even where it misreads an instruction.

import zopfli from "@gfx/zopfli";

const STREAMS = [0, 1, 2, 3, 4, 5];
const [OPCODES, LOCALS_READ, LOCALS_WRITTEN, CONSTANTS, OFFSETS, BRANCHES] = STREAMS;
const CODE_SECTION = 10;
const PREAMBLE_LENGTH = 8;

/**
 * The stream for each LEB128 number that follows an opcode.
 * @param {number} opcode
 */
function streamsAfter(opcode) {
  const [br, brIf, call, localGet, localSet, localTee] = [0x0c, 0x0d, 0x10, 0x20, 0x21, 0x22];
  const [firstLoad, lastStore, i32Const, i64Const, prefixed, simd] = [0x28, 0x3e, 0x41, 0x42, 0xfc, 0xfd];
  if (opcode === localGet) return [LOCALS_READ];
  if (opcode === localSet || opcode === localTee) return [LOCALS_WRITTEN];
  if (opcode === i32Const || opcode === i64Const) return [CONSTANTS];
  if (opcode === br || opcode === brIf) return [BRANCHES];
  if (opcode >= firstLoad && opcode <= lastStore) return [OPCODES, OFFSETS];
  return [call, prefixed, simd].includes(opcode) ? [OPCODES] : [];
}

const operandStreams = Array.from({ length: 256 }, (_, opcode) => streamsAfter(opcode));

/** @param {Uint8Array} wasm */
function findCode(wasm) {
  for (let at = PREAMBLE_LENGTH; at < wasm.length; ) {
    const id = wasm[at++];
    let [length, shift] = [0, 0];
    do length |= (wasm[at] & 127) << (7 * shift++);
    while (wasm[at++] > 127);
    if (id === CODE_SECTION) return { start: at, end: at + length };
    at += length;
  }
  throw new Error("The wasm module has no code section.");
}

/** @param {Uint8Array} wasm */
function split(wasm) {
  const { start, end } = findCode(wasm);
  const streams = STREAMS.map(() => /** @type {number[]} */ ([]));
  let at = start;
  while (at < end) {
    const opcode = wasm[at++];
    streams[OPCODES].push(opcode);
    for (const stream of operandStreams[opcode]) {
      do streams[stream].push(wasm[at]);
      while (wasm[at++] > 127);
    }
  }
  const bytes = Uint8Array.from(wasm);
  bytes.set(streams.flat(), start);
  const streamStarts = STREAMS.map((i) => streams.slice(0, i).reduce((sum, { length }) => sum + length, start));
  return { bytes, streamStarts, code: { start, end: at } };
}

/** @param {Uint8Array} wasm */
export async function pack(wasm) {
  const { bytes, streamStarts, code } = split(wasm);
  // Gzipped here, because base64 hides most of what a server's own compression could find.
  const gzipped = Buffer.from(await zopfli.gzipAsync(bytes, { numiterations: 5 })).toString("base64");
  return {
    source: Object.entries({ code, operandStreams, streamStarts, gzipped })
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
      .join(""),
    types: `export const code: { start: number; end: number };
export const operandStreams: number[][];
export const streamStarts: number[];
export const gzipped: string;
`,
  };
}
