// Eigenvalues and eigenvectors in the forms that other programs read. A label stays text in each.

import type { Matrix, Spectrum } from "../api/types.js";
import { exactText } from "./link.js";

export interface Results {
  matrix: Matrix;
  spectrum: Spectrum;
  isConverged: boolean;
}

const WARNING = "Unconverged estimates: the run had not finished.";

/** The rows of V, whose columns are the eigenvectors. */
const rowsOfV = ({ values, vectors }: Spectrum): number[][] =>
  Array.from(values, (_, i) => vectors.map((vector) => vector[i]));
const list = (numbers: ArrayLike<number>): string => `[${Array.from(numbers, exactText).join(", ")}]`;

/** A spreadsheet runs a cell that begins with one of these as a formula, even in quotes. */
function csvText(label: string): string {
  return `"${(/^\s*[=+\-@]|^[\t\r]/.test(label) ? `'${label}` : label).replaceAll('"', '""')}"`;
}

export function toCsv({ matrix, spectrum, isConverged }: Results): string {
  const names = matrix.labels?.map(csvText) ?? Array.from(spectrum.values, (_, j) => `v${j}`);
  const rows = spectrum.vectors.map((vector, i) => [spectrum.values[i], ...vector].map(exactText));
  return `${[[isConverged ? "eigenvalue" : "unconverged estimate", ...names], ...rows].join("\r\n")}\r\n`;
}

export function toJson({ matrix, spectrum, isConverged }: Results): string {
  const labels = matrix.labels ? `  "labels": ${JSON.stringify(matrix.labels)},\n` : "";
  const vectors = spectrum.vectors.map((vector) => `    ${list(vector)}`).join(",\n");
  return `{\n  "version": 1,\n  "converged": ${isConverged},\n${labels}  "values": ${list(spectrum.values)},\n  "vectors": [\n${vectors}\n  ]\n}\n`;
}

export function toNumpy({ matrix, spectrum, isConverged }: Results): string {
  return [
    "import numpy as np",
    "",
    ...(isConverged ? [] : [`# ${WARNING}`]),
    // A JSON string is also a Python string.
    ...(matrix.labels ? [`labels = ${JSON.stringify(matrix.labels)}`] : []),
    `w = np.array(${list(spectrum.values)}, dtype=float)`,
    "# As in np.linalg.eigh, the column V[:, i] belongs to w[i].",
    `V = np.array([\n${rowsOfV(spectrum)
      .map((row) => `    ${list(row)},\n`)
      .join("")}], dtype=float)\n`,
  ].join("\n");
}

const LATEX_NAMES: Record<string, string> = {
  "\\": "backslash",
  "~": "asciitilde",
  "^": "asciicircum",
  "<": "less",
  ">": "greater",
  "|": "bar",
};

function latexText(label: string): string {
  const escaped = label.replace(/[\\~^<>|{}$&#_%]/g, (c) => (LATEX_NAMES[c] ? `\\text${LATEX_NAMES[c]}{}` : `\\${c}`));
  return `\\mbox{${escaped.replace(/\s+/g, " ")}}`;
}

function latexNumber(x: number): string {
  return exactText(Number(x.toPrecision(6))).replace(/e(.+)/, " \\times 10^{$1}");
}

export function toLatex({ matrix, spectrum, isConverged }: Results): string {
  const array = (columns: string, rows: string[]): string =>
    `\\begin{array}{${columns}}\n  ${rows.join(" \\\\\n  ")}\n\\end{array}`;
  const v = array(
    "r".repeat(matrix.rows),
    rowsOfV(spectrum).map((row) => row.map(latexNumber).join(" & ")),
  );
  const labels = matrix.labels ? `${array("l", matrix.labels.map(latexText))}\n` : "";
  return [
    ...(isConverged ? [] : [`% ${WARNING}`]),
    `\\[ \\Lambda = \\mathrm{diag}(${Array.from(spectrum.values, latexNumber).join(",\\ ")}) \\]`,
    `\\[ V = ${labels}\\left[${v}\\right] \\]\n`,
  ].join("\n");
}
