// The shapes of the data behind the pictures; src/insight defines their meaning. None of this is public.

import * as wasm from "./generated/eigenscope.js";
import { withDecomposition } from "./spectrum.js";
import type { Matrix, Spectrum, Status } from "./types.js";

/** What every method's scene holds. Each adds its own details. */
export interface Scene {
  index: number;
  /** The furthest index that the run has reached. */
  frontier: number;
  status: Status;
  phase: "reducing" | "sweeping" | "deflating" | "resting" | "converged";
  sweeps: number;
  rotations: number;
  reflections: number;
  operations: number;
  step?: { kind: string };
  finished: number[];
  /** The first and last row being worked on. */
  block?: [number, number];
  /** Of the sweep under way. */
  shift?: number;
}

export interface Sample {
  index: number;
  sweeps: number;
  operations: number;
  /** The size of all that the method drives to zero. */
  total: number;
  /** The followed entries; NaN while they mean nothing. */
  entries: Float64Array;
}

export interface Intervals {
  centres: Float64Array;
  radii: Float64Array;
}

export interface Accuracy {
  residual: number;
  orthogonality: number;
}

export interface Solution {
  x: number[];
  error: number;
  dropped: number[];
}

/** Part of the level set xᵀMx = ±c. */
export interface Arc {
  sign: number;
  points: Float64Array[];
}

const POINTS_PER_ARC = 17;

/** The rows of a flat table. */
export function rowsOf(table: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: table.length / width }, (_, i) => table.subarray(i * width, (i + 1) * width));
}

export function quadric({ values, vectors }: Spectrum): Arc[] {
  const table = withDecomposition(values, vectors, (d) => d.quadric());
  return rowsOf(table, 1 + 3 * POINTS_PER_ARC).map((arc) => ({ sign: arc[0], points: rowsOf(arc.subarray(1), 3) }));
}

export function solvePerturbed({ values, vectors }: Spectrum, tolerance: number, noise: number): Solution {
  return withDecomposition(values, vectors, (d) => d.solvePerturbed(tolerance, noise));
}

/** The matrix with rounding-level differences averaged. Throws if it is not symmetric. */
export function checkSymmetric(m: Matrix): Matrix {
  return { rows: m.rows, cols: m.cols, labels: m.labels, data: wasm.checkSymmetric(m.rows, m.cols, m.data) };
}

export function symmetricPart(m: Matrix): Matrix {
  return { ...m, data: wasm.symmetricPart(m.rows, m.data) };
}
