// A matrix and its characteristic polynomial, each stored to the same number of digits.

import type { Complexes, Matrix } from "../../api/types.js";
import { build, rounded } from "./tools.js";

/** Kac's tridiagonal matrix, moved and scaled so that its eigenvalues are 1, 2, …, n. */
export function countingMatrix(n: number): Matrix {
  const beside = (k: number): number => Math.sqrt(k * (n - k)) / 2;
  return build(n, (i, j) => (i === j ? (n + 1) / 2 : Math.abs(i - j) === 1 ? beside(Math.max(i, j)) : 0));
}

/** Of (λ − 1)⋯(λ − n), after the leading 1. */
export function coefficients(n: number): number[] {
  let all = [1];
  for (let root = 1; root <= n; root++) all = [...all, 0].map((x, i, before) => x - root * (before[i - 1] ?? 0));
  return all.slice(1);
}

/** As the eigenvalues of the companion matrix. The variable is scaled by a power of two, to even out its entries. */
function rootsOf(list: number[]): Complexes {
  const scale = 2 ** Math.round(Math.log2(list.length / 2));
  const companion = build(list.length, (i, j) => (i === 0 ? -list[j] / scale ** (j + 1) : Number(i === j + 1)));
  const { re, im } = Eigenscope.eig(companion).values;
  return { re: re.map((x) => x * scale), im: im.map((x) => x * scale) };
}

export function afterRounding(n: number, digits: number) {
  const matrix = countingMatrix(n);
  const values = Eigenscope.eigvalsh({ ...matrix, data: matrix.data.map((x) => rounded(x, digits)) });
  const roots = rootsOf(coefficients(n).map((x) => rounded(x, digits)));
  const miss = (re: number, im: number): number => Math.hypot(re - Math.min(n, Math.max(1, Math.round(re))), im);
  return {
    values,
    roots,
    matrixError: Math.max(...values.map((x, i) => Math.abs(x - (i + 1)))),
    /** The farthest that any root lies from every true eigenvalue. */
    rootError: Math.max(...roots.re.map((re, i) => miss(re, roots.im[i]))),
    complexRoots: roots.im.filter(Boolean).length,
  };
}
