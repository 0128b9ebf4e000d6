// The stills that are pictures and not tables.

/**
 * @param {string} name
 * @param {number} side
 * @param {string} inside
 */
function drawing(name, side, inside) {
  return `<div><p>${name}</p><svg class="thumb" viewBox="0 0 ${side} ${side}" role="img" aria-label="${name}">${inside}</svg></div>`;
}

/**
 * A matrix too large for digits.
 * @param {string} name
 * @param {number[][]} rows
 */
export function signs(name, rows) {
  /** @param {number} sign */
  const squares = (sign) =>
    rows.flatMap((row, i) => row.map((x, j) => (sign * x > 0 ? `M${j} ${i}h1v1h-1z` : ""))).join("");
  return drawing(
    name,
    rows.length,
    `<path class="positive" d="${squares(1)}"/><path class="negative" d="${squares(-1)}"/>`,
  );
}

/**
 * An ellipse along the eigenvectors of a 2 × 2 matrix.
 * @param {import("eigenscope").Spectrum} spectrum
 * @param {number} power 1 for the image of the unit circle, which is drawn too; −½ for the curve xᵀMx = 1.
 */
export function ellipse({ values, vectors: [[x, y]] }, power) {
  const radii = Array.from(values, (value) => value ** power);
  const unit = 44 / Math.max(...radii);
  return drawing(
    "Dashed: the eigenvectors",
    100,
    `<g transform="translate(50 50)"><path class="faint" d="M-50 0H50M0-50V50"/>
    ${power === 1 ? `<circle class="faint" r="${unit}"/>` : ""}<g transform="matrix(${[x, -y, y, x]} 0 0)">
    <path class="line" stroke-dasharray="2" d="M-70 0H70M0-70V70"/>
    <ellipse class="line positive" rx="${unit * radii[0]}" ry="${unit * radii[1]}"/></g></g>`,
  );
}

/**
 * Sizes against time, on a logarithmic scale that ends at the level of rounding.
 * @param {string} name
 * @param {number[][]} curves
 */
export function plot(name, curves) {
  /** @param {number} size */
  const down = (size) => Math.min(100, 14 - 5.2 * Math.log10(size)).toFixed(1);
  const lines = curves.map((sizes) => {
    const points = sizes.map((size, i) => `${(24 + (72 * i) / (sizes.length - 1)).toFixed(1)} ${down(size)}`);
    return `<path class="line now" d="M${points.filter((_, i) => sizes[i - 1] !== 0).join(" ")}"/>`;
  });
  const levels = ["1", "1e-5", "1e-10", "1e-15"].map((text) => {
    const y = down(Number(text));
    return `<path class="faint" d="M24 ${y}H96"/><text x="2" y="${y}" dy="2">${text.replace("-", "−")}</text>`;
  });
  return drawing(name, 100, [...levels, ...lines].join(""));
}
