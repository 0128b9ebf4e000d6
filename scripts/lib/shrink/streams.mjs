// Sorts the bytes of a wasm module's code into streams. www/src/api/unpack.ts undoes it.
//
// Opcodes, locals, constants and offsets each follow their own statistics, so gzip makes the code a fifth smaller
// when it meets them apart. Where the tables misread an instruction, that costs space but loses nothing.

/** The decoder knows these three. TAILS takes what a LEB128 number has beyond its first byte; RAW takes single bytes. */
const [OPCODES, TAILS, RAW] = [0, 1, 2];
/** Each of these is the first of three streams; see `variantBefore`. */
const [LOCALS_READ, LOCALS_WRITTEN, CONSTANTS, OFFSETS, BRANCHES, STREAM_COUNT] = [3, 6, 9, 12, 15, 18];
const SIMD_PREFIX = 0xfd;
const SIMD = 256;
const CODE_SECTION = 10;
const PREAMBLE_LENGTH = 8;

/** @type {[first: number, last: number, streams: number[]][]} */
const FORMS = [
  [0x02, 0x04, [OPCODES]], // block, loop, if
  [0x0c, 0x0d, [BRANCHES]], // br, br_if
  [0x10, 0x10, [OPCODES]], // call
  [0x20, 0x20, [LOCALS_READ]],
  [0x21, 0x22, [LOCALS_WRITTEN]],
  [0x23, 0x24, [OPCODES]], // globals
  [0x28, 0x3e, [OPCODES, OFFSETS]], // loads and stores: an alignment and an offset
  [0x41, 0x42, [CONSTANTS]],
  [0x44, 0x44, Array(8).fill(RAW)], // f64.const
  [0xfc, 0xfc, [OPCODES]],
  [SIMD + 0x00, SIMD + 0x0b, [OPCODES, OPCODES, OFFSETS]], // loads and stores
  [SIMD + 0x0c, SIMD + 0x0d, [OPCODES, ...Array(16).fill(RAW)]], // v128.const, shuffle
  [SIMD + 0x15, SIMD + 0x22, [OPCODES, OPCODES]], // lanes
  [SIMD, SIMD + 0xff, [OPCODES]],
];

/** The stream of each operand, by opcode; for SIMD, by 256 more than the byte after the prefix. */
const operandStreams = Array.from(
  { length: 2 * SIMD },
  (_, form) => FORMS.find(([first, last]) => first <= form && form <= last)?.[2] ?? [],
);

/** An operand goes to the second of its three streams before an i32.add, and to the third before a load. */
const variantBefore = Array.from({ length: 256 }, (_, next) =>
  next === 0x6a ? 1 : next >= 0x28 && next <= 0x35 ? 2 : 0,
);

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

/**
 * The module with its streams, one after another, in place of its code; and what it takes to put them back.
 * @param {Uint8Array} wasm
 */
export function splitIntoStreams(wasm) {
  const { start, end } = findCode(wasm);
  const streams = Array.from({ length: STREAM_COUNT }, () => /** @type {number[]} */ ([]));
  let at = start;
  // An operand's stream depends on the next opcode, so there must always be one.
  for (let operands = operandStreams[0]; at < end || operands.length > 0; ) {
    const opcode = wasm[at++];
    streams[OPCODES].push(opcode);
    operands = operandStreams[opcode === SIMD_PREFIX ? SIMD + wasm[at] : opcode];
    for (const stream of operands) {
      const from = at;
      while (wasm[at++] > 127 && stream !== RAW);
      const [head, ...tail] = wasm.subarray(from, at);
      streams[stream > RAW ? stream + variantBefore[wasm[at]] : stream].push(head);
      streams[stream > RAW ? TAILS : stream].push(...tail);
    }
  }
  const bytes = Uint8Array.from(wasm);
  bytes.set(streams.flat(), start);
  const streamStarts = streams.map((_, i) => streams.slice(0, i).reduce((sum, { length }) => sum + length, start));
  return { bytes, layout: { codeStart: start, codeEnd: at, streamStarts, operandStreams, variantBefore } };
}
