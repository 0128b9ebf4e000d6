import { failure } from "./errors.js";
import { Decomposition } from "./generated/eigenscope.js";
import type { Matrix, Spectrum } from "./types.js";

/** Copies a spectrum into wasm for the length of one call, so that nothing is left to free. */
export function withDecomposition<T>(
  values: Float64Array,
  vectors: Float64Array[],
  use: (decomposition: Decomposition) => T,
): T {
  const flat = new Float64Array(values.length * vectors.length);
  for (const [i, vector] of vectors.entries()) flat.set(vector, i * values.length);
  const decomposition = new Decomposition(values, flat);
  try {
    return use(decomposition);
  } finally {
    decomposition.free();
  }
}

export class PlainSpectrum implements Spectrum {
  values: Float64Array;
  vectors: Float64Array[] = [];

  /** `packed` holds the values, then each vector. */
  constructor(packed: Float64Array, order: number) {
    // `subarray` takes many times as long as the constructor, which shows for a small matrix.
    const { buffer, byteOffset } = packed;
    const part = (i: number) => new Float64Array(buffer, byteOffset + 8 * i * order, order);
    this.values = part(0);
    for (let i = 1; i <= order; i++) this.vectors.push(part(i));
  }

  determinant(): number {
    return withDecomposition(this.values, [], (d) => d.determinant());
  }

  conditionNumber(): number {
    return withDecomposition(this.values, [], (d) => d.conditionNumber());
  }

  power(p: number): Matrix {
    return withDecomposition(this.values, this.vectors, (d) => d.power(p));
  }

  apply(f: (x: number) => number): Matrix {
    if (typeof f !== "function") throw failure("bad-option", "apply takes a function, such as Math.exp.");
    const images = this.values.map((value) => {
      const image: unknown = f(value);
      return typeof image === "number" ? image : Number.NaN;
    });
    return withDecomposition(this.values, this.vectors, (d) => d.compose(images));
  }

  inverse(tolerance?: number): Matrix {
    return withDecomposition(this.values, this.vectors, (d) => d.inverse(tolerance));
  }
}
