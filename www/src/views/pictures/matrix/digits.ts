import { html, type TemplateResult } from "lit";
import type { Matrix } from "../../../api/types.js";
import { type Range, wash } from "../../colour.js";
import { cell } from "../../format.js";
import type { Marks } from "./marks.js";

const SMALLEST_TYPE = 10;
const LARGEST_TYPE = 30;
const MOST_ROWS = 24;
/** Beyond this order zeros are left blank, so that the pattern of the rest stands out. */
const MOST_WITH_ZEROS = 4;

export interface Type {
  digits: number;
  size: number;
}

/** The most digits, up to those wanted, that fit a cell legibly. Entries that will not change need only their own room. */
export function typeFor(m: Matrix, [width, height]: number[], wanted: number, isFixed = false): Type | undefined {
  if (m.rows > MOST_ROWS) return undefined;
  for (let digits = wanted; digits >= Math.min(wanted, 3); digits--) {
    // Room for a sign and a point, and always for “−4e−16”.
    const longest = isFixed ? Math.max(...m.data.map((x) => cell(x, digits).length), 2) : Math.max(digits + 2, 6);
    const fitting = Math.min(LARGEST_TYPE, 5 + 0.36 * height, width / (0.58 * longest + (digits > 3 ? 0.75 : 0.1)));
    if (fitting >= SMALLEST_TYPE) return { digits, size: fitting };
  }
  return undefined;
}

export function digitGrid(m: Matrix, type: Type, marks: Marks, range: Range, isDark: boolean, id: string): unknown {
  const zero = m.cols <= MOST_WITH_ZEROS ? "noise" : "zero";
  const entry = (i: number, j: number): TemplateResult => {
    const x = m.data[i * m.cols + j];
    const isFinished = i === j && marks.finished?.includes(i);
    const isZeroed = marks.zeroed?.some(([row, col]) => row === i && col === j);
    const kind = isFinished ? (x < 0 ? "found negative" : "found") : x !== 0 ? "" : isZeroed ? "zeroed" : zero;
    const isNoise = x !== 0 && !isFinished && Math.log10(Math.abs(x)) < range.top - range.decades + 2;
    const text = cell(x, type.digits);
    return html`<span role="gridcell" id="${id}-${i}-${j}" class="${kind} ${isNoise ? "noise" : ""} ${/^−.*e−../.test(text) ? "long" : ""}"
      .style=${isFinished ? "" : `background-color:${wash(x, range, isDark, true)}`}
      >${x === 0 ? html`<b>0</b>` : text}</span>`;
  };
  const row = (i: number): TemplateResult =>
    html`<div role="row">${Array.from({ length: m.cols }, (_, j) => entry(i, j))}</div>`;
  return Array.from({ length: m.rows }, (_, i) => row(i));
}
