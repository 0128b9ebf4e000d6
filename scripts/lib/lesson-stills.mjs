// What stands in for a figure on paper and without JavaScript: its matrix at a few moments of the run.

import { eigh } from "eigenscope";
import { matrixOf, record, rowsOf } from "./lesson-run.mjs";

/** @typedef {import("./lesson-run.mjs").Attributes} Attributes */

const MOST_WITH_DIGITS = 8;

/** @param {number} x */
function digits(x) {
  const isPlain = Math.abs(x) >= 0.01 && Math.abs(x) < 1e4;
  const text = isPlain ? String(Number(x.toPrecision(3))) : x.toExponential(0).replace("+", "");
  return text.replaceAll("-", "−");
}

/**
 * @param {string} name
 * @param {number[][]} rows
 */
function still(name, rows) {
  const largest = Math.max(...rows.flat().map(Math.abs));
  /** @param {number} x */
  const strength = (x) => Math.max(0.05, 1 + Math.log10(Math.abs(x) / largest) / 16) ** 2;
  if (rows.length > MOST_WITH_DIGITS) {
    /** @param {number} sign */
    const squares = (sign) =>
      rows.flatMap((row, i) => row.map((x, j) => (sign * x > 1e-12 * largest ? `M${j} ${i}h1v1h-1z` : ""))).join("");
    return `<div><p>${name}</p><svg viewBox="0 0 ${rows.length} ${rows.length}" role="img" aria-label="The signs of the entries">
      <path class="positive" d="${squares(1)}"/><path class="negative" d="${squares(-1)}"/></svg></div>`;
  }
  /** @param {number} x */
  const cell = (x) =>
    x === 0
      ? "<td></td>"
      : `<td class="${x < 0 ? "negative" : "positive"}" style="--strength:${strength(x).toFixed(2)}">${digits(x)}</td>`;
  return `<table><caption>${name}</caption>${rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("")}</table>`;
}

/**
 * @param {Attributes} attributes
 * @param {string[]} moments Step numbers, or "end".
 */
function ofScope(attributes, moments) {
  const run = record(attributes);
  return [...new Set(["0", ...moments])].map((moment) => {
    if (moment === "end") return still(ending(run), run.after(run.taken.length));
    return still(moment === "0" ? "At the start" : `After step ${moment}`, run.after(Number(moment)));
  });
}

/** @param {ReturnType<typeof record>} run */
function ending({ sweeps, rotations, isConverged }) {
  const [amount, unit] = rotations > 0 ? [rotations, "rotation"] : [sweeps, "sweep"];
  return `${isConverged ? "Done" : "Still stuck"} after ${amount.toLocaleString("en")} ${unit}${amount === 1 ? "" : "s"}`;
}

/** @type {Record<string, [string, Attributes]>} */
const LANES = {
  none: ["No shift", { shift: "none" }],
  simple: ["Simple shift", { shift: "simple" }],
  wilkinson: ["Wilkinson shift", {}],
  jacobi: ["Jacobi", { method: "jacobi" }],
};

/** @param {Attributes} attributes */
function ofRace(attributes) {
  const { mode, methods = "none simple wilkinson" } = attributes;
  if (mode === "pair") {
    return Object.entries({ Explicit: "false", Implicit: "true" }).map(([name, implicit]) => {
      const run = record({ ...attributes, implicit });
      return still(`${name}, after one sweep`, run.after(run.taken.findIndex(({ kind }) => kind === "sweep") + 1));
    });
  }
  const finishes = methods.split(" ").map((method) => {
    const [name, settings] = LANES[method];
    return `<dt>${name}</dt><dd>${ending(record({ ...attributes, ...settings }))}</dd>`;
  });
  return [still("At the start", rowsOf(matrixOf(attributes))), `<dl>${finishes.join("")}</dl>`];
}

/** @param {Attributes} attributes */
function ofSpectrum(attributes) {
  const matrix = matrixOf(attributes);
  const given = still("M", rowsOf(matrix));
  if (attributes.class === "refused") return [given];
  const spectrum = eigh(matrix, { method: "jacobi" });
  const { values, vectors } = spectrum;
  const listed = still(
    "Eigenvalues",
    Array.from(values, (x) => [x]),
  );
  if (attributes.function === "exp") return [given, listed, still("exp(M)", rowsOf(spectrum.apply(Math.exp)))];
  const { power, views } = attributes;
  if (power) return [given, listed, still(`M to the power ${power}`, rowsOf(spectrum.power(Number(power))))];
  if (views === "numbers" || views === "inverse") return [given, listed];
  const columns = vectors.map((_, i) => vectors.map((vector) => vector[i]));
  return [given, listed, still("Eigenvectors, as columns", columns)];
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {string[]} moments
 */
export function stills(tag, attributes, moments) {
  if (tag === "eigen-race") return ofRace(attributes).join("");
  if (tag === "eigen-spectrum") return ofSpectrum(attributes).join("");
  return ofScope(attributes, moments.length > 0 ? moments : ["end"]).join("");
}
