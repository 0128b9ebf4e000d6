// A wasm module as the source of a JavaScript one.

import zopfli from "@gfx/zopfli";
import { splitIntoStreams } from "./streams.mjs";

const TYPES = `export const gzipped: string;
export const layout: {
  codeStart: number;
  codeEnd: number;
  streamStarts: number[];
  operandStreams: number[][];
  variantBefore: number[];
};
`;

/** @param {Uint8Array} wasm */
export async function pack(wasm) {
  const { bytes, layout } = splitIntoStreams(wasm);
  // Gzipped here, because base64 hides most of what a server's own compression could find. Each stream wants a
  // block of its own, so their number is not limited.
  const gzipped = Buffer.from(await zopfli.gzipAsync(bytes, { numiterations: 15, blocksplittingmax: 0 }));
  return {
    source: `export const gzipped = "${gzipped.toString("base64")}";\nexport const layout = ${JSON.stringify(layout)};\n`,
    types: TYPES,
  };
}
