// Undoes pack.mjs and streams.mjs, in scripts/lib/shrink.

import { gzipped, layout } from "./generated/packed.js";

const OPCODES = 0;
const TAILS = 1;
const RAW = 2;
const SIMD_PREFIX = 0xfd;

export async function unpackWasm(): Promise<Uint8Array<ArrayBuffer>> {
  // Not by way of a Blob, which a browser hands to another process and back.
  const packed = new Response(fromBase64(gzipped)).body as ReadableStream<BufferSource>;
  const inflating = packed.pipeThrough(new DecompressionStream("gzip"));
  return interleave(new Uint8Array(await new Response(inflating).arrayBuffer()));
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?: typeof fromBase64 };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Puts each operand back after its opcode. */
function interleave(streams: Uint8Array): Uint8Array<ArrayBuffer> {
  const { codeStart, codeEnd, streamStarts, operandStreams, variantBefore } = layout;
  // What comes before and after the code is already in place.
  const wasm = new Uint8Array(streams);
  const next = Int32Array.from(streamStarts);
  for (let at = codeStart; at < codeEnd; ) {
    const opcode = streams[next[OPCODES]++];
    wasm[at++] = opcode;
    const operands = operandStreams[opcode === SIMD_PREFIX ? 256 + streams[next[OPCODES]] : opcode];
    for (let i = 0; i < operands.length; i++) {
      const stream = operands[i];
      wasm[at] = streams[next[stream > RAW ? stream + variantBefore[streams[next[OPCODES]]] : stream]++];
      while (wasm[at++] > 127 && stream !== RAW) wasm[at] = streams[next[stream > RAW ? TAILS : stream]++];
    }
  }
  return wasm;
}
