// One QR step by three recipes, which agree in everything but signs.

import type { Matrix } from "../../api/types.js";
import { build, entryOf, product, reading, transpose } from "./tools.js";

export interface Factors {
  q: Matrix;
  r: Matrix;
  next: Matrix;
}

function withQ(m: Matrix, q: Matrix): Factors {
  return { q: product(q), r: product(transpose(q), m), next: product(transpose(q), m, q) };
}

/** Gram–Schmidt's signs, or LAPACK's. */
export function byPlainQr(m: Matrix, signs: "positive" | "lapack"): Factors {
  return reading(Eigenscope.steps(m, { method: "plain-qr", signs }), (run) => {
    run.step();
    return withQ(m, run.basis());
  });
}

/** The explicit sweep of a tridiagonal matrix. */
export function byRotations(m: Matrix): Factors {
  return reading(Eigenscope.steps(m, { shift: "none", implicit: false, maxSweeps: 1 }), (run) => {
    run.runFor(Number.POSITIVE_INFINITY);
    return withQ(m, run.basis());
  });
}

export function withAxesReversed(m: Matrix, { q }: Factors, isReversed: boolean[]): Factors {
  return withQ(
    m,
    build(m.rows, (i, j) => (isReversed[j] ? -1 : 1) * entryOf(q, i, j)),
  );
}
