// Residual and orthogonality on the outside matrices. Prints the worst of each.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eigh, steps } from "eigenscope";
import { ratios, relativeGap } from "../api/measure.mjs";
import { matrixMarket, otherSymmetric, reported, tables, tridiagonals } from "./outside.mjs";
import { solveWithLeaves } from "./small-leaves.mjs";

const each = (solve) => (matrices) => matrices.map(solve);

const stepped = (options) =>
  each((m) => {
    const run = steps(m, options);
    run.runFor(Number.POSITIVE_INFINITY);
    assert.equal(run.status, "converged");
    const spectrum = run.spectrum();
    run.dispose();
    return spectrum;
  });

const routes = [
  ["eigh", each((m) => eigh(m)), 2048],
  ["divide and conquer, leaves of 1 row", (matrices) => solveWithLeaves(matrices, 1), 2048],
  ["divide and conquer, leaves of up to 3 rows", (matrices) => solveWithLeaves(matrices, 3), 2048],
  ["eigh, QR", each((m) => eigh(m, { method: "qr" })), 2048],
  ["eigh, Jacobi", each((m) => eigh(m, { method: "jacobi" })), 200],
  ["stepped implicit QR", stepped({}), 2048],
  ["stepped explicit QR", stepped({ implicit: false }), 2048],
  ["stepped Jacobi", stepped({ method: "jacobi" }), 200],
];
const cases = [...tridiagonals(), ...matrixMarket(), ...reported(), ...tables(), ...otherSymmetric()];

for (const [route, solveAll, largestOrder] of routes) {
  test(route, (t) => {
    const entered = cases.filter(({ matrix }) => matrix.rows <= largestOrder);
    const spectra = solveAll(entered.map(({ matrix }) => matrix));
    const results = entered.map(({ name, matrix, expected }, i) => {
      const spectrum = spectra[i];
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
