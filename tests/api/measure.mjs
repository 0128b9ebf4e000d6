// Plain arithmetic that shares nothing with the solver.

import assert from "node:assert/strict";

const largest = (values) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** Residual ‖MV − VΛ‖₁ / (n eps ‖M‖₁) and orthogonality ‖VᵀV − I‖₁ / (n eps). */
export function ratios({ rows: n, data }, { values, vectors }) {
  const unit = largest(data) || 1;
  const m = data.map((_, at) => (data[at] / unit + data[(at % n) * n + Math.floor(at / n)] / unit) / 2);
  let [norm, residual, orthogonality] = [1, 0, 0];
  for (const [j, v] of vectors.entries()) {
    const sums = [0, 0, 0];
    for (const [i, other] of vectors.entries()) {
      let [image, overlap] = [0, 0];
      for (let k = 0; k < n; k++) {
        image += m[i * n + k] * v[k];
        overlap += other[k] * v[k];
      }
      sums[0] += Math.abs(m[i * n + j]);
      sums[1] += Math.abs(image - (values[j] / unit) * v[i]);
      sums[2] += Math.abs(overlap - (i === j ? 1 : 0));
    }
    norm = Math.max(norm, sums[0]);
    residual = Math.max(residual, sums[1]);
    orthogonality = Math.max(orthogonality, sums[2]);
  }
  const rounding = n * Number.EPSILON;
  return { residual: residual / (rounding * norm), orthogonality: orthogonality / rounding };
}

/** The largest difference, as a fraction of the largest expected value. */
export function relativeGap(actual, expected) {
  assert.equal(actual.length, expected.length);
  return largest(Array.from(expected, (x, i) => actual[i] - x)) / (largest(expected) || 1);
}

export function assertNear(actual, expected, tolerance) {
  const gap = relativeGap(actual, expected);
  assert.ok(gap <= tolerance, `[${actual}] is ${gap} from [${expected}]`);
}
