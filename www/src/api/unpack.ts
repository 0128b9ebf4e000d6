// Undoes scripts/lib/shrink/pack.mjs.

import { code, gzipped, operandStreams, streamStarts } from "./generated/packed.js";

export async function unpackWasm(): Promise<Uint8Array<ArrayBuffer>> {
  const inflating = new Blob([fromBase64(gzipped)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return interleave(new Uint8Array(await new Response(inflating).arrayBuffer()));
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Puts each operand back after its instruction. */
function interleave(streams: Uint8Array): Uint8Array<ArrayBuffer> {
  // What comes before and after the code is already in place.
  const wasm = new Uint8Array(streams);
  const next = [...streamStarts];
  const end = code.end;
  for (let at = code.start; at < end; ) {
    const opcode = streams[next[0]++];
    wasm[at++] = opcode;
    const operands = operandStreams[opcode];
    for (let i = 0; i < operands.length; i++) {
      do wasm[at] = streams[next[operands[i]]++];
      while (wasm[at++] > 127);
    }
  }
  return wasm;
}
