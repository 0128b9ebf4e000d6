// The axes, multiplied again and again by one matrix.

import type { Matrix } from "../../api/types.js";
import { build, reading } from "./tools.js";

/** Each on its own, as columns: one power iteration for each axis. */
export function leftAlone(m: Matrix, times: number): Matrix {
  const columns = Array.from({ length: m.rows }, (_, axis) => {
    const start = Array.from({ length: m.rows }, (_, i) => Number(i === axis));
    return reading(Eigenscope.steps(m, { method: "power", start }), (run) => {
      run.seek(times);
      return run.vector();
    });
  });
  return build(m.rows, (i, j) => columns[j][i]);
}

/** Kept at right angles, and the matrix as seen from them: this is plain QR. */
export function keptSquare(m: Matrix, times: number): { columns: Matrix; seen: Matrix } {
  return reading(Eigenscope.steps(m, { method: "plain-qr" }), (run) => {
    run.seek(times);
    return { columns: run.basis(), seen: run.matrix() };
  });
}
