// Plain arithmetic for `schur` and `eig` that shares nothing with the solver.

const largest = (values) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** ‖AZ − ZT‖₁ / (n eps ‖A‖₁), ‖ZᵀZ − I‖₁ / (n eps) and the largest ‖Av − λv‖₁ / (n eps ‖A‖₁). */
export function ratios({ rows: n, data }, { t, z }, { values, vectors }) {
  const indices = [...Array(n).keys()];
  const sum = (term) => indices.reduce((total, k) => total + term(k), 0);
  const oneNorm = (entry) => largest(indices.map((j) => sum((i) => Math.abs(entry(i, j)))));
  const unit = largest(data) || 1;
  const A = (i, j) => data[i * n + j] / unit;
  const T = (i, j) => t.data[i * n + j] / unit;
  const Z = (i, j) => z.data[i * n + j];
  const pairResidual = (i, j) => {
    const [re, im, v] = [values.re[j] / unit, values.im[j] / unit, vectors[j]];
    const image = (part) => sum((k) => A(i, k) * part[k]);
    return Math.hypot(image(v.re) - (re * v.re[i] - im * v.im[i]), image(v.im) - (re * v.im[i] + im * v.re[i]));
  };
  const [rounding, norm] = [n * Number.EPSILON, oneNorm(A) || 1];
  return {
    residual: oneNorm((i, j) => sum((k) => A(i, k) * Z(k, j) - Z(i, k) * T(k, j))) / (rounding * norm),
    orthogonality: oneNorm((i, j) => sum((k) => Z(k, i) * Z(k, j)) - (i === j ? 1 : 0)) / rounding,
    eigenpairs: oneNorm(pairResidual) / (rounding * norm),
  };
}
