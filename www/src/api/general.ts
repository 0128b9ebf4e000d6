// The one-call solvers for a matrix that need not be symmetric.

import * as wasm from "./generated/eigenscope.js";
import { toMatrix } from "./matrix.js";
import type { Eigensystem, MatrixLike, Schur } from "./types.js";

/** The real Schur form of any real square matrix. */
export function schur(m: MatrixLike): Schur {
  const { rows, cols, data } = toMatrix(m);
  return wasm.schur(rows, cols, data);
}

/** Eigenvalues and eigenvectors of any real square matrix. For a symmetric one, `eigh` is faster. */
export function eig(m: MatrixLike): Eigensystem {
  const { rows, cols, data } = toMatrix(m);
  const { buffer, byteOffset } = wasm.eig(rows, cols, data);
  // `subarray` takes many times as long as the constructor, which shows for a small matrix.
  const part = (i: number) => new Float64Array(buffer, byteOffset + 8 * i * rows, rows);
  const complexes = (i: number) => ({ re: part(2 * i + 1), im: part(2 * i + 2) });
  const vectors = [];
  for (let i = 1; i <= rows; i++) vectors.push(complexes(i));
  return { values: complexes(0), vectors, conditions: part(0) };
}
