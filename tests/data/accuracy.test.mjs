// Residual and orthogonality on the outside matrices. Prints the worst of each.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eigh, steps } from "eigenscope";
import { ratios, relativeGap } from "../api/measure.mjs";
import { matrixMarket, reported, tridiagonals } from "./outside.mjs";

const stepped = (options) => (m) => {
  const run = steps(m, options);
  run.runFor(Number.POSITIVE_INFINITY);
  assert.equal(run.status, "converged");
  const spectrum = run.spectrum();
  run.dispose();
  return spectrum;
};

const routes = [
  ["eigh, QR", (m) => eigh(m), 2048],
  ["eigh, Jacobi", (m) => eigh(m, { method: "jacobi" }), 200],
  ["stepped implicit QR", stepped({}), 2048],
  ["stepped explicit QR", stepped({ implicit: false }), 2048],
  ["stepped Jacobi", stepped({ method: "jacobi" }), 200],
];
const cases = [...tridiagonals(), ...matrixMarket(), ...reported()];

for (const [route, solve, largestOrder] of routes) {
  test(route, (t) => {
    const results = cases
      .filter(({ matrix }) => matrix.rows <= largestOrder)
      .map(({ name, matrix, expected }) => {
        const spectrum = solve(matrix);
        // The listed values of the tridiagonals are themselves good only to 55 eps.
        const allowed = (55 + 10 * matrix.rows) * Number.EPSILON;
        if (expected) assert.ok(relativeGap(spectrum.values, expected) <= allowed, `${name}: other eigenvalues`);
        return { name, ...ratios(matrix, spectrum) };
      });
    assert.ok(results.length > 0);
    for (const measure of ["residual", "orthogonality"]) {
      const worst = results.reduce((a, b) => (b[measure] > a[measure] ? b : a));
      t.diagnostic(`worst ${measure} of ${results.length}: ${worst[measure].toFixed(2)} (${worst.name})`);
      assert.deepEqual(
        results.filter((result) => !(result[measure] <= 10)),
        [],
      );
    }
  });
}
