// The lessons' formulas in plain arrays, as slow and literal as they are on the page.

import assert from "node:assert/strict";
import { eigvalsh, gallery, init } from "eigenscope";
import { rowsOf } from "../../scripts/lessons/run.mjs";

await init();

export const build = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
export const diagonal = (values) => build(values.length, (i, j) => (i === j ? values[i] : 0));
export const identity = (n) => diagonal(Array(n).fill(1));
export const transpose = (a) => a[0].map((_, j) => a.map((row) => row[j]));
export const dot = (x, y) => x.reduce((sum, entry, i) => sum + entry * y[i], 0);
export const apply = (a, x) => a.map((row) => dot(row, x));
export const scaled = (x, by) => Array.from(x, (entry) => entry * by);
export const times = (...all) => all.reduce((a, b) => a.map((row) => apply(transpose(b), row)));
export const plus = (a, b, by = 1) => a.map((row, i) => row.map((x, j) => x + by * b[i][j]));
export const outer = (x, y) => build(x.length, (i, j) => x[i] * y[j]);
export const turned = (m, q) => times(transpose(q), m, q);
export const shifted = (m, shift) => plus(m, identity(m.length), -shift);
export const size = (x) => Math.hypot(...x.flat());
export const off = (m) => size(build(m.length, (i, j) => (i === j ? 0 : m[i][j])));
export const sign = (x) => (x < 0 ? -1 : 1);
export const valuesOf = (m) => [...eigvalsh(m)];
export const asFigure = (m, more) => ({ matrix: m.map((row) => row.join(" ")).join("; "), ...more });

export const random = (n, seed) => rowsOf(gallery("random", n, seed));
export const SAMPLES = [1, 2, 3, 4, 5].map((seed) => random(5, seed));
export const BANDS = SAMPLES.map((m) => build(5, (i, j) => (Math.abs(i - j) <= 1 ? m[i][j] : 0)));

/** By cofactors. */
export function determinant([first, ...rest]) {
  const minor = (j) => rest.map((row) => row.filter((_, k) => k !== j));
  return first ? first.reduce((sum, x, j) => sum + (-1) ** j * x * determinant(minor(j)), 0) : 1;
}

export function rotation(n, k, l, c, s) {
  const g = identity(n);
  [g[k][k], g[k][l], g[l][k], g[l][l]] = [c, s, -s, c];
  return g;
}

export function givens(n, k, x, z) {
  const r = Math.sqrt(x * x + z * z);
  return rotation(n, k, k + 1, x / r, -z / r);
}

export function explicitSweep(t, shift) {
  let [q, r] = [identity(t.length), shifted(t, shift)];
  const sines = [];
  for (let k = 0; k + 1 < t.length; k++) {
    const g = givens(t.length, k, r[k][k], r[k + 1][k]);
    [q, r] = [times(q, g), times(transpose(g), r)];
    sines.push(g[k][k + 1]);
  }
  return { q, r, sines, next: shifted(times(r, q), -shift) };
}

/** A matrix's nonzero entries, as the lessons draw them. */
export const shape = (m) => m.map((row) => row.map((x) => (Math.abs(x) > 1e-12 ? "x" : ".")).join("")).join(" ");

export function near(actual, expected, tolerance = 1e-12) {
  const [a, b] = [actual, expected].map((x) => [x].flat(2));
  assert.equal(a.length, b.length);
  assert.ok(size(a.map((x, i) => x - b[i])) <= tolerance, `${a} is not ${b}`);
}
