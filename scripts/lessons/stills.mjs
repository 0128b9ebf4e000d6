// What stands in for a figure on paper and without JavaScript: its matrix at a few moments of the run.

import { eigh, leftInverse } from "eigenscope";
import { ellipse, plot, signs } from "./drawings.mjs";
import { escaped, markupOf } from "./markup.mjs";
import { matrixOf, record, recordGeneral, recordVector, rowsOf } from "./run.mjs";
import { sketches } from "./sketches.mjs";

/** @typedef {import("./run.mjs").Attributes} Attributes */

const MOST_WITH_DIGITS = 8;
const SKETCH_WIDTH = 320;
/** @type {Record<string, string>} */
const VECTOR_METHODS = { power: "Power iteration", inverse: "Inverse iteration", rayleigh: "Rayleigh iteration" };

/**
 * @param {number} x
 * @param {number} most
 */
function digits(x, most) {
  const isPlain = Math.abs(x) >= 0.01 && Math.abs(x) < 1e4;
  const text = isPlain
    ? String(Number(x.toPrecision(most)))
    : x.toExponential(most > 3 ? 2 : 0).replace(/\+|\.0+(?=e)/g, "");
  return text.replaceAll("-", "−");
}

/**
 * @param {string} name
 * @param {number[][]} rows
 */
function still(name, rows, most = 3) {
  if (rows.length > MOST_WITH_DIGITS) return signs(name, rows);
  const largest = Math.max(...rows.flat().map(Math.abs));
  /** @param {number} x */
  const strength = (x) => Math.max(0.05, 1 + Math.log10(Math.abs(x) / largest) / 16) ** 2;

  /** @param {number} x */
  const cell = (x) =>
    x === 0
      ? "<td></td>"
      : `<td class="${x < 0 ? "negative" : "positive"}" style="--strength:${strength(x).toFixed(2)}">${digits(x, most)}</td>`;
  return `<table>${name ? `<caption>${name}</caption>` : ""}${rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("")}</table>`;
}

/**
 * @param {Attributes} attributes
 * @param {string[]} moments Step numbers, or "end".
 */
function ofScope(attributes, moments) {
  const run = record(attributes);
  const most = Number(attributes.digits ?? 3);
  const all = [...new Set(["0", ...moments])].map((moment) => {
    if (moment === "end") return still(ending(run), run.after(run.taken.length), most);
    return still(moment === "0" ? "At the start" : `After step ${moment}`, run.after(Number(moment)), most);
  });
  const { views = "" } = attributes;
  if (views.includes("basis")) all.push(still("V at the end", run.basis));
  if (views.includes("geometry") && run.values.length === 2) all.push(ellipse(eigh(matrixOf(attributes)), -0.5));
  if (views.includes("convergence") && run.isConverged) all.push(convergence(run));
  return all;
}

/**
 * @param {Attributes} attributes
 * @param {string[]} moments
 */
function ofVector(attributes, moments) {
  const run = recordVector(attributes);
  const vectors = ["0", ...moments].map((moment) => {
    const index = moment === "end" ? run.iterations : Number(moment);
    return still(
      index === 0 ? "x at first" : `After ${index}`,
      Array.from(run.after(index), (x) => [x]),
    );
  });
  return [still("A", rowsOf(matrixOf(attributes))), ...vectors, plot("The residual, by iteration", [run.residuals])];
}

/**
 * Plain QR, or Francis's algorithm.
 * @param {Attributes} attributes
 * @param {string[]} moments
 */
function ofGeneral(attributes, moments) {
  const run = recordGeneral(attributes);
  return ["0", ...moments].map((moment) => {
    if (moment === "end") return still("At the end", run.after(run.taken.length));
    return still(moment === "0" ? "At the start" : `After step ${moment}`, run.after(Number(moment)));
  });
}

/**
 * The sketch's own drawings, at the states that it names.
 * @param {string} name
 */
function ofSketch(name) {
  if (!Object.hasOwn(sketches, name))
    throw new Error(`There is no sketch called “${name}” in www/src/lessons/sketches.`);
  const sketch = sketches[name];
  /** @param {import("../../www/src/lessons/sketch.js").Panel} panel */
  const view = (panel) => {
    if (typeof panel === "function") {
      // The role promises arrow keys.
      return `<div class="picture">${markupOf(panel(SKETCH_WIDTH)).replace(/role="application"\s+aria-label="[^"]*"/, "")}</div>`;
    }
    const { title, grids, isIndexed } = panel;
    const tables = grids.map(({ name, matrix }) => (matrix ? still(isIndexed ? "" : name, rowsOf(matrix)) : ""));
    return `<div>${title ? `<p>${escaped(title)}</p>` : ""}<div class="abreast">${tables.join("")}</div></div>`;
  };
  return sketch.stills.map((changes) => {
    const { columns, caption } = sketch.draw({ ...sketch.start, ...changes }, () => {});
    return `<div class="moment">${columns.flat().map(view).join("")}<small>${escaped(caption.join(" · "))}</small></div>`;
  });
}

/** @param {ReturnType<typeof record>} run */
function convergence({ taken, after, sweeps, values }) {
  if (sweeps === 0) {
    const offDiagonal = [0, ...taken].map((_, index) =>
      after(index).flatMap((row, i) => row.filter((_, j) => j !== i)),
    );
    return plot("Off the diagonal, by rotation", [offDiagonal.map((entries) => Math.hypot(...entries))]);
  }
  const between = taken.flatMap(({ kind }, index) => (kind === "shift" ? [after(index)] : []));
  const states = [...between, after(taken.length)];
  const curves = Array.from(values.subarray(1), (_, i) => states.map((rows) => Math.abs(rows[i + 1][i])));
  return plot("Beside the diagonal, by sweep", curves);
}

/** @param {ReturnType<typeof record>} run */
function ending({ sweeps, rotations, isConverged }) {
  const [amount, unit] = rotations > 0 ? [rotations, "rotation"] : [sweeps, "sweep"];
  return `${isConverged ? "Done" : "Still stuck"} after ${amount.toLocaleString("en")} ${unit}${amount === 1 ? "" : "s"}`;
}

/** @param {string[][]} list Names and values. */
function pairs(list) {
  return `<dl>${list.map(([name, value]) => `<dt>${name}</dt><dd>${value}</dd>`).join("")}</dl>`;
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
    if (Object.hasOwn(VECTOR_METHODS, method)) {
      const { iterations } = recordVector({ ...attributes, method });
      return [VECTOR_METHODS[method], `Done after ${iterations} iterations`];
    }
    const [name, settings] = LANES[method];
    return [name, ending(record({ ...attributes, ...settings }))];
  });
  return [still("At the start", rowsOf(matrixOf(attributes))), pairs(finishes)];
}

/** @param {Attributes} attributes */
function ofSpectrum(attributes) {
  const matrix = matrixOf(attributes);
  const given = still("M", rowsOf(matrix));
  if (matrix.rows > matrix.cols) return [given, still("Left inverse", rowsOf(leftInverse(matrix)))];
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
  if (views === "map") return [given, listed, ellipse(spectrum, 1)];
  if (views === "inverse") return [given, listed];
  if (views === "numbers") {
    const numbers = { Determinant: spectrum.determinant(), "Condition number": spectrum.conditionNumber() };
    return [pairs(Object.entries(numbers).map(([name, x]) => [name, digits(x, 4)]))];
  }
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
  if (tag === "lesson-figure") return ofSketch(attributes.name ?? "").join("");
  const { method = "qr" } = attributes;
  const of = Object.hasOwn(VECTOR_METHODS, method) ? ofVector : ["qr", "jacobi"].includes(method) ? ofScope : ofGeneral;
  return of(attributes, moments.length > 0 ? moments : ["end"]).join("");
}
