// A step's formula with its actual numbers, for checking homework against.

import { html, type TemplateResult } from "lit";
import { number } from "../format.js";
import type { Look } from "../look.js";

/** A name, the formula for it, and its value. */
export type Line = [name: string, formula: string, value: number | string];

/** How a formula names its entries and writes its numbers. */
export interface Writing extends Pick<Look, "index"> {
  m: (row: number, col: number) => string;
  show: (x: number) => string;
}

export function minus(a: number, b: number, show: Writing["show"]): string {
  return `${show(a)} − ${b < 0 ? `(${show(b)})` : show(b)}`;
}

/** `write` gives a sentence for a step without a formula, and nothing before the first step. */
export function working(look: Look, write: (writing: Writing) => Line[] | string | undefined): TemplateResult {
  const show = (x: number): string => number(x, Math.max(look.digits, 6));
  const writing: Writing = { show, index: look.index, m: (row, col) => `m${look.place(row, col)}` };
  const lines = write(writing) ?? "Take a step to see its formula, with its numbers.";
  const row = ([name, formula, value]: Line): TemplateResult =>
    html`<dt>${name}</dt><dd>= ${formula} <b>= ${typeof value === "number" ? show(value) : value}</b></dd>`;
  return html`<div class="title">Working, from the entries before this step</div>
    <div class="working">${typeof lines === "string" ? html`<p>${lines}</p>` : html`<dl>${lines.map(row)}</dl>`}</div>`;
}
