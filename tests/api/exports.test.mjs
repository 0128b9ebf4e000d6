// What the LaTeX and CSV exports write. The `latex` check puts the LaTeX on a real page.

import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import {
  answerTo,
  displaysIn,
  general,
  LATEX_CASES,
  labelled,
  symmetric,
  TABLE_FORMS,
  table,
  toCsv,
  toLatex,
} from "./exports-cases.mjs";

test("KaTeX, at its strictest, takes every display, and outside them there are only comments", () => {
  for (const [name, latex] of Object.entries(LATEX_CASES)) {
    assert.match(latex.replace(/^(\\\[ .*? \\\]|%[^\n]*)$/gms, ""), /^\n+$/, name);
    assert.ok(displaysIn(latex).length > 0, name);
    for (const display of displaysIn(latex)) {
      katex.renderToString(display, { displayMode: true, strict: "error", output: "mathml" });
    }
  }
});

test("a label reads in KaTeX as it was typed", () => {
  const shown = (label) =>
    katex
      .renderToString(/\{l\}\n(.*)/.exec(toLatex(labelled([label])))[1], { output: "mathml" })
      .replace(/<annotation.*<\/annotation>|<.*?>/gs, "")
      .replaceAll("&amp;", "&")
      .replaceAll("\u00a0", " ");
  for (const label of ["α", "Δt in %", "\\input{x}", "$5 & #2_a", "a--b", "x^2"]) assert.equal(shown(label), label);
  assert.match(toLatex(labelled(["σ²", "x₁₂"])), /\{\\sigma\}\{\}\^\{2\} \\\\\n {2}\\textrm\{x\}\{\}_\{12\}\n/);
  assert.equal(shown("身"), "[U+8EAB]");
  assert.match(toLatex(labelled(["a", "身\n高"])), /^% Label 2 in full: "身\\n高"$/m);
});

const cellsIn = (display) =>
  /\{array\}\{r+\}\n(.*?)\n\\end/s
    .exec(display)[1]
    .split(/\\\\(?: \\hline)?\n/)
    .map((row) => row.split("&").map((cell) => cell.trim()));

function complexIn(latex) {
  const plain = latex.replace(/ \\times 10\^\{(.*?)\}/g, "e$1");
  const [, re, im = 0] = /^(-?[\d.]+(?:e-?\d+)?)(?:([-+].*)\\,i)?$/.exec(plain);
  return { re: Number(re), im: Number(im) };
}

const sixDigits = ({ re, im }) => ({ re: Number(re.toPrecision(6)), im: Number(im.toPrecision(6)) });

test("the blocks of V, put where their names say, make up V, with each label on its row", () => {
  for (const rows of [symmetric(6), general(7), general(45)]) {
    const answer = answerTo(
      rows,
      rows.map((_, i) => `row${i}`),
    );
    const vectors = rows.map(() => []);
    for (const block of displaysIn(toLatex(answer)).filter((display) => display.startsWith("V"))) {
      const [, top, bottom, left] = /^V_\{(\d+):(\d+),\\,(\d+)/.exec(block).map(Number);
      assert.deepEqual(block.match(/row\d+/g), answer.labels.slice(top - 1, bottom));
      for (const [i, row] of cellsIn(block).entries()) {
        for (const [j, cell] of row.entries()) vectors[left - 1 + j][top - 1 + i] = complexIn(cell);
      }
    }
    assert.deepEqual(
      vectors,
      answer.vectors.map((vector) => vector.map(sixDigits)),
    );
  }
});

test("Λ keeps every value, in order, over lines and pages", () => {
  const values = Array.from({ length: 300 }, (_, i) => ({ re: (i - 99.5) ** 5, im: (i % 3) * 1e-7 }));
  const bare = toLatex({ values, vectors: [], isConverged: true }).replace(/\\qquad \{(.*)\}(?=[,)])/g, "$1");
  const listed = bare.replace(/\\(begin|end)\{array\}(\{l\})?|\\\\|\\[[\]]|\\Lambda = \\mathrm\{diag\}\(|\)/g, "");
  const read = listed.split(/(?<!\\),\\?/).map((text) => complexIn(text.trim()));
  assert.deepEqual(read, values.map(sixDigits));
});

test("what fits a page is not split", () => {
  assert.equal(displaysIn(LATEX_CASES["symmetric, order 5"]).length, 2);
  assert.equal(displaysIn(LATEX_CASES["a homework table"]).length, 1);
});

test("a split table keeps each number once, under its heading and beside its iteration", () => {
  const whole = table(24, 90, (k, j) => 100 * k + j);
  const parts = displaysIn(TABLE_FORMS.LaTeX(whole, 5)).map(cellsIn);
  const entries = ([head, ...rows]) =>
    rows.flatMap(([k, ...row]) => row.map((x, j) => `${k} ${head[j + 1]} ${x ?? ""}`));
  assert.ok(parts.length > 3);
  const expected = entries([whole.columns.map(({ latex }) => latex), ...whole.rows]);
  assert.deepEqual(parts.flatMap(entries).sort(), expected.sort());
});

/** As a spreadsheet reads them: quotes count only at the start of a cell. */
function cellsOf(csv, separator) {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)")?([^${separator}\\r\\n]*)[${separator}\\r\\n]`, "g");
  return Array.from(csv.matchAll(cell), ([, quoted = "", rest]) => quoted.replaceAll('""', '"') + rest);
}

const header = (labels) => toCsv(labelled(labels)).replace(/(\r\n[-\d.e,]+)+\r\n$/, "\r\n");

test("no label makes a formula, whichever separator a spreadsheet splits on", () => {
  const isFormula = (cell) => /^\s*[=+\-@]./.test(cell);
  assert.ok(cellsOf('a,"x;=1+1;y"\n', ";").some(isFormula));
  const signs = ["x", ",", ";", "\t", " ", "|", "\n", '"', "=1", "-1", "@x", "+"];
  const labels = [1, 2, 3].reduce((some) => some.flatMap((start) => signs.map((sign) => start + sign)), [""]);
  for (const label of ["x;=1+1;y", ...labels]) {
    const csv = header([label, label]);
    for (const separator of ",;\t |") {
      assert.deepEqual(cellsOf(csv, separator).filter(isFormula), [], JSON.stringify({ csv, separator }));
    }
  }
});

test("an ordinary label comes through a CSV file unchanged", () => {
  const labels = ["north-east", "a + b", "x = 1", "me@home", 'the "best", by far; so', "σ²"];
  assert.deepEqual(cellsOf(header(labels), ",").slice(1, -1), labels);
});
