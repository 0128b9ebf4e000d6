// The exports' writers, and answers and tables that are hard on them. The `latex` check compiles the same ones.

import { eig, init } from "eigenscope";
import { build } from "vite";
import { root } from "../../scripts/lib/shell.mjs";

const lib = { entry: "tests/api/exports-entry.ts", formats: ["es"] };
const [{ output }] = await build({ root, configFile: false, logLevel: "warn", build: { lib, write: false } });
export const { TABLE_FORMS, toCsv, toLatex } = await import(
  `data:text/javascript,${encodeURIComponent(output[0].code)}`
);
await init();

const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const complexes = ({ re, im }) => list(re.length, (i) => ({ re: re[i], im: im[i] }));

export function answerTo(rows, labels) {
  const { values, vectors } = eig(rows);
  return { labels, order: rows.length, values: complexes(values), vectors: vectors.map(complexes), isConverged: true };
}

const square = (order, entry) => list(order, (i) => list(order, (j) => entry(i, j)));
export const symmetric = (order) => square(order, (i, j) => Math.sin(1 + i * j + (i + j) ** 2));
export const general = (order) => square(order, (i, j) => Math.sin(1 + i * i + 7 * j * (i + j)));
const graded = (order) => square(order, (i, j) => -(10 ** (-19 * (i + j))) * (i === j ? 1 : 0.3));
export const labelled = (labels) => answerTo(symmetric(labels.length), labels);

/** Control codes, Latin, Greek, Cyrillic, punctuation and mathematical signs: every character, a few to a label. */
const everyCharacter = [
  [0, 0x480],
  [0x1d00, 0x2300],
].flatMap(([from, to]) => list((to - from) / 4, (i) => String.fromCodePoint(...list(4, (j) => from + 4 * i + j))));

const withOneVector = (labels) => ({
  labels,
  values: [{ re: -1e-300 / 3, im: 0 }],
  vectors: [labels.map(() => ({ re: -1 / 3, im: 0 }))],
  isConverged: false,
});

export const table = (columns, rows, entry) => ({
  columns: [{ latex: "k" }, { latex: "\\mathrm{estimate}" }, ...list(columns - 1, (j) => ({ latex: `x(${j})` }))],
  rows: list(rows, (k) => [k, ...list(columns, (j) => (k + j === 0 ? undefined : entry(k, j)))]),
  note: "After iteration 99, only some are kept.",
});

const ORDERS = [1, 2, 3, 4, 5, 6, 7, 12, 40, 41, 90];
const ANSWERS = {
  ...Object.fromEntries(ORDERS.map((order) => [`symmetric, order ${order}`, answerTo(symmetric(order))])),
  ...Object.fromEntries(ORDERS.map((order) => [`complex, order ${order}`, answerTo(general(order))])),
  "tiny entries": answerTo(graded(8)),
  "huge complex entries": answerTo(general(5).map((row) => row.map((x) => x * 1e200))),
  "many estimates, no vectors": { values: list(400, (i) => ({ re: -i / 7, im: i * 1e-9 })), vectors: [] },
  "an overflowed value": { values: [{ re: Number.NEGATIVE_INFINITY, im: 0 }], vectors: [] },
  "Greek labels": labelled(["α", "σ²", "x₁₂", "ΔT (°C)", "µg·m⁻³", "Größe", "Łódź"]),
  "labels that are LaTeX": labelled(["\\input{x}", "$a^b_c$ 5%", "[1] & #2", "}\\]", "*", "^^M\n\\end{document}", ""]),
  "labels in other scripts": labelled(["身高", "вес", "😀\n\\undefined", "\ud800"]),
  "long labels": answerTo(
    general(6),
    ["W", "m", "n", "∞", "身", "-"].map((letter) => letter.repeat(200)),
  ),
  "every character": withOneVector(everyCharacter),
};

export const LATEX_CASES = {
  ...Object.fromEntries(Object.entries(ANSWERS).map(([name, answer]) => [name, toLatex(answer)])),
  "a homework table": TABLE_FORMS.LaTeX(
    table(6, 9, (k, j) => Math.sin(k + j)),
    5,
  ),
  "a wide and long table": TABLE_FORMS.LaTeX(
    table(24, 130, (k, j) => Math.sin(k * j + 1) * 10 ** (-k * (j % 3))),
    5,
  ),
  "a table to 17 digits": TABLE_FORMS.LaTeX(
    table(8, 41, (k, j) => -1e-200 / (3 + k + j)),
    17,
  ),
};

/** What stands between each `\[` and its `\]`. */
export const displaysIn = (latex) => Array.from(latex.matchAll(/^\\\[ (.*?) \\\]$/gms), ([, inside]) => inside);
