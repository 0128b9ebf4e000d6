// This step's formula with its actual numbers, for checking homework against.

import { html, type TemplateResult } from "lit";
import type { Scene, Workings } from "../api/insight.js";
import type { Shift } from "../api/types.js";
import { number, place } from "./format.js";

/** A name, the formula for it, and its value. */
type Line = [name: string, formula: string, value: number | string];

const m = (row: number, col: number): string => `m${place(row, col)}`;

function linesFor({ step, working, chosen, block }: Scene, rule: Shift, show: (x: number) => string): Line[] | string {
  const operand = (x: number): string => (x < 0 ? `(${show(x)})` : show(x));
  const minus = (a: number, b: number): string => `${show(a)} − ${operand(b)}`;
  switch (step?.kind) {
    case "jacobi": {
      const { first, second, b, d, tan } = working as Workings["jacobi"];
      const { k, l } = step;
      return [
        ["b", m(k, l), b],
        ["d", `${m(l, l)} − ${m(k, k)} = ${minus(second, first)}`, d],
        ["tan θ", "2b / (d + sign(d) √(d² + 4b²))", tan],
        ["c", "1 / √(1 + tan²θ)", step.cos],
        ["s", "c tan θ", step.sin],
      ];
    }
    case "householder": {
      const { head, alpha, lead, length } = working as Workings["householder"];
      const vector = (entries: number[]): string =>
        `(${entries.map(show).join(", ")}${entries.length === 6 ? ", …" : ""})`;
      return [
        ["x", `column ${step.column} below the diagonal`, vector(head)],
        ["α", "−sign(x₀) ‖x‖", alpha],
        ["v", "x − α e₀", vector([lead, ...head.slice(1)])],
        ["H", "I − 2 v vᵀ / ‖v‖²", `I − 2 v vᵀ / ${show(length)}²`],
      ];
    }
    case "shift": {
      const { above, corner, b, d } = working as Workings["shift"];
      const { hi, shift } = step;
      if (chosen || rule === "none") return [["σ", chosen ? "your choice" : "no shift", shift]];
      if (rule === "simple") return [["σ", m(hi, hi), shift]];
      return [
        ["b", m(hi, hi - 1), b],
        ["d", `(${m(hi - 1, hi - 1)} − ${m(hi, hi)}) / 2 = (${minus(above, corner)}) / 2`, d],
        ["σ", `${m(hi, hi)} − b² / (d + sign(d) √(d² + b²))`, shift],
      ];
    }
    case "givens": {
      const { k, side, cos, sin } = step;
      if (side === "right")
        return `The rotation of rows ${k} and ${k + 1} again, now from the right: c = ${show(cos)}, s = ${show(sin)}.`;
      const { x, z, r } = working as Workings["givens"];
      const startsChase = side === "both" && k === block?.[0];
      const column = side === "left" || startsChase ? k : k - 1;
      const top = `${m(k, column)}${startsChase ? " − σ" : ""}`;
      return [
        ["x", top, x],
        ["z", m(k + 1, column), z],
        ["r", "√(x² + z²)", r],
        ["c", "x / r", cos],
        ["s", "−z / r", sin],
      ];
    }
    case "deflate": {
      const { entry, threshold } = working as Workings["deflate"];
      return [
        ["e", m(step.index + 1, step.index), entry],
        ["limit", "the rounding in its diagonal neighbours", threshold],
      ];
    }
    case "sweep":
      return `The block is now RQ + σI, where QR was the old block minus σI, and σ = ${show(step.shift)}.`;
    default:
      return "Take a step to see its formula, with its numbers.";
  }
}

export function working(scene: Scene, rule: Shift, digits: number): TemplateResult {
  const show = (x: number): string => number(x, Math.max(digits, 6));
  const lines = linesFor(scene, rule, show);
  const row = ([name, formula, value]: Line): TemplateResult =>
    html`<dt>${name}</dt><dd>= ${formula} <b>= ${typeof value === "number" ? show(value) : value}</b></dd>`;
  return html`<div class="title">Working, from the entries before this step</div>
    <div class="working">${typeof lines === "string" ? html`<p>${lines}</p>` : html`<dl>${lines.map(row)}</dl>`}</div>`;
}
