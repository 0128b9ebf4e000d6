// `schur` and `eig` on the outside matrices that are not symmetric. Prints the worst of each ratio.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eig, parseMatrix, schur } from "eigenscope";
import { ratios } from "../general/measure.mjs";
import { bytes, files, json } from "./outside.mjs";

const folder = "matrix-market/not-symmetric";
const cases = [
  ...json("general.json").map(({ id, matrix, listed }) => ({
    name: id,
    matrix: { rows: matrix.length, cols: matrix.length, data: Float64Array.from(matrix.flat()) },
    listed,
  })),
  ...files(folder, ".mtx").map((name) => ({ name, matrix: parseMatrix(bytes(folder, name)) })),
];

test("the three ratios", (t) => {
  const results = cases.map(({ name, matrix }) => ({ name, ...ratios(matrix, schur(matrix), eig(matrix)) }));
  for (const measure of ["residual", "orthogonality", "eigenpairs"]) {
    const worst = results.reduce((a, b) => (b[measure] > a[measure] ? b : a));
    t.diagnostic(`worst ${measure} of ${results.length}: ${worst[measure].toFixed(2)} (${worst.name})`);
    assert.deepEqual(
      results.filter((result) => !(result[measure] <= 10)),
      [],
    );
  }
});

test("the listed values and conditions", (t) => {
  let compared = 0;
  for (const { name, matrix, listed } of cases.filter(({ listed }) => listed)) {
    const { values, conditions } = eig(matrix);
    const rounding = 2 ** -23 * Math.hypot(...matrix.data);
    const unmatched = new Set(conditions.keys());
    for (const [at, { re, im, reciprocalCondition }] of listed.entries()) {
      const distance = (i) => Math.hypot(values.re[i] - re, values.im[i] - im);
      const nearest = [...unmatched].reduce((a, b) => (distance(b) < distance(a) ? b : a));
      unmatched.delete(nearest);
      // The list has five digits, less what single precision does to an eigenvalue of this condition.
      const moved = rounding / reciprocalCondition;
      assert.ok(distance(nearest) <= 1e-4 * Math.hypot(re, im) + moved, `${name}: no ${re} + ${im}i`);

      // A condition goes as one over the product of the gaps to the other values, and both ends of each move.
      const change = (other) =>
        (moved + rounding / other.reciprocalCondition) / Math.hypot(other.re - re, other.im - im);
      const slack = listed.reduce((sum, other, j) => (j === at ? sum : sum + change(other)), 0);
      if (!(slack < 0.5)) continue;
      const error = Math.abs(conditions[nearest] * reciprocalCondition - 1);
      assert.ok(error <= 1e-3 + slack, `${name}: the condition of ${re} + ${im}i is off by ${error}`);
      compared++;
    }
  }
  t.diagnostic(`${compared} conditions compared`);
  assert.ok(compared > 0);
});
