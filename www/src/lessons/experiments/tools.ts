// What the experiments share. They reach the solver through the global `Eigenscope`, so the wasm is never bundled twice.

import type { Matrix } from "../../api/types.js";

export function matrixOf(rows: ArrayLike<number>[]): Matrix {
  return { rows: rows.length, cols: rows[0].length, data: Float64Array.from(rows.flatMap((row) => Array.from(row))) };
}

export function build(order: number, entry: (row: number, col: number) => number): Matrix {
  const data = new Float64Array(order * order).map((_, at) => entry(Math.floor(at / order), at % order));
  return { rows: order, cols: order, data };
}

export function entryOf({ cols, data }: Matrix, row: number, col: number): number {
  return data[row * cols + col];
}

export function transpose(m: Matrix): Matrix {
  return build(m.rows, (i, j) => entryOf(m, j, i));
}

/** For the lessons' small matrices, whose entries are near 1. What is only rounding comes out as zero. */
export function product(...factors: Matrix[]): Matrix {
  const whole = factors.reduce((a, b) =>
    build(a.rows, (i, j) =>
      a.data.subarray(i * a.cols, (i + 1) * a.cols).reduce((sum, x, k) => sum + x * entryOf(b, k, j), 0),
    ),
  );
  return { ...whole, data: whole.data.map((x) => (Math.abs(x) < 1e-13 ? 0 : x)) };
}

/** A 2 × 2 matrix times a vector. */
export function applied({ data: [a, b, c, d] }: Matrix, [x, y]: [number, number]): [number, number] {
  return [a * x + b * y, c * x + d * y];
}

export function rounded(x: number, digits: number): number {
  return Number(x.toPrecision(digits));
}

/** Frees the run as soon as it has been read. */
export function reading<Run extends { dispose(): void }, Result>(run: Run, read: (run: Run) => Result): Result {
  try {
    return read(run);
  } finally {
    run.dispose();
  }
}

/** A drag draws many frames, and most ask again for what the last one had. */
export function remembered<Key extends string | number, Result>(find: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key) as Result;
  };
}
