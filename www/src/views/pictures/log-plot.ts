// Sizes against time, on a logarithmic axis: the frame for every convergence plot.

import { line } from "d3-shape";
import { html, nothing, svg, type TemplateResult } from "lit";
import { brief, number } from "../format.js";
import { linearScale } from "../scale.js";

export type Point = [x: number, size: number];

export interface Series {
  points: Point[];
  /** Classes that colour it. */
  kind: string;
  /** Written at the end of the line. */
  label?: string;
  hasDots?: boolean;
}

export interface LogPlot {
  title: string;
  xLabel: string;
  xMax: number;
  /** The exponents of ten at the top and bottom of the axis. */
  top: number;
  bottom: number;
  /** The exponent below which a size is only rounding. */
  rounding: number;
  series: Series[];
  width: number;
  height: number;
  /** Shown across an empty plot. */
  notice?: string;
}

const LINE_HEIGHT = 14;
const MARGIN = { top: 8, right: 14, bottom: 34, left: 42 };

export function powerOfTen(exponent: number): TemplateResult {
  return exponent === 0 ? svg`1` : svg`10<tspan dy="-5" font-size="9">${number(exponent)}</tspan>`;
}

interface Box {
  left: number;
  right: number;
  baseline: number;
}

/** Moves a label towards the middle of the plot until it is clear of those before it, and claims that place. */
function freeBaseline(box: Box, taken: Box[], floor: number): number {
  const move = box.baseline > floor / 2 ? -LINE_HEIGHT : LINE_HEIGHT;
  const clashes = (other: Box): boolean =>
    other.left < box.right && box.left < other.right && Math.abs(other.baseline - box.baseline) < LINE_HEIGHT - 1;
  while (taken.some(clashes)) box.baseline += move;
  taken.push(box);
  return box.baseline;
}

/** Drops points in the middle of a level stretch. In a large matrix most entries idle for most of the run. */
function withoutFlats(placed: [number, number][]): [number, number][] {
  let level = Number.NaN;
  return placed.filter((point, i) => {
    const isFlat = Math.abs(point[1] - level) < 0.5 && Math.abs(placed[i + 1]?.[1] - level) < 0.5;
    if (!isFlat) level = point[1];
    return !isFlat;
  });
}

export function logPlot(plot: LogPlot): TemplateResult {
  const { width, height, bottom } = plot;
  // A norm can overflow where no single entry does.
  const top = Math.min(plot.top, 309);
  const [right, floor] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = linearScale([0, plot.xMax], [MARGIN.left, right], 5);
  const y = linearScale([bottom, top], [floor, MARGIN.top]);
  const place = (point: Point): [number, number] => [x(point[0]), y(Math.log10(point[1]))];
  const path = line().digits(1);

  const taken: Box[] = [];
  const name = (label: string, [endX, endY]: [number, number]): TemplateResult => {
    const length = 6.2 * label.length;
    const left = endX + 7 + length > right ? endX - 6 - length : endX + 7;
    const isBefore = left < endX;
    // Lines fall to the right, so the clear side is above one's end, or beneath what leads to it.
    const wanted = isBefore && endY + 18 < floor ? endY + 15 : Math.max(endY - 7, 14);
    const baseline = freeBaseline({ left, right: left + length, baseline: wanted }, taken, floor);
    return svg`<text x=${isBefore ? left + length : left} y=${baseline} text-anchor=${isBefore ? "end" : "start"}>${label}</text>`;
  };
  const draw = ({ points, kind, label, hasDots }: Series): unknown => {
    const placed = withoutFlats(points.map(place));
    const end = placed.at(-1);
    if (!end) return nothing;
    const dots = (hasDots && points.length <= 40 ? points.map(place) : [end])
      .map(([px, py]) => `M${px} ${py}h0`)
      .join("");
    return svg`<g class="series ${kind}"><path d=${path(placed)}></path><path class="dots" d=${dots}></path>${
      label && name(label, end)
    }</g>`;
  };

  return html`<div class="title">${plot.title}</div>
    <svg class="plot" part="plot" viewBox="0 0 ${width} ${height}" role="img" aria-label=${plot.title}>
      <rect class="rounding" x=${MARGIN.left} y=${y(plot.rounding)} width=${right - MARGIN.left}
        height=${floor - y(plot.rounding)}></rect>
      ${y.ticks(height < 200 ? 3 : 5).map(
        (exponent) => svg`<path class="grid" d="M${MARGIN.left} ${y(exponent)}H${right}"></path>
          <text x=${MARGIN.left - 6} y=${y(exponent) + 4} text-anchor="end">${powerOfTen(exponent)}</text>`,
      )}
      <path class="rule" d="M${MARGIN.left} ${floor}H${right}"></path>
      ${x
        .ticks(width < 400 ? 4 : 6)
        .filter(Number.isInteger)
        .map(
          (at) => svg`<path class="rule" d="M${x(at)} ${floor}v4"></path>
            <text x=${x(at)} y=${floor + 16} text-anchor="middle">${brief(at)}</text>`,
        )}
      <text x=${right} y=${height - 3} text-anchor="end">${plot.xLabel}</text>
      <text x=${MARGIN.left} y=${height - 3}>shaded: rounding error</text>
      ${plot.series.map(draw)}
      <text x=${(MARGIN.left + right) / 2} y=${floor / 2} text-anchor="middle" class="notice">${plot.notice}</text>
    </svg>`;
}

/** The vertical extent that takes sizes from `largest` down to below its rounding. */
export function extentFrom(top: number, decades = 17): Pick<LogPlot, "top" | "bottom" | "rounding"> {
  return { top: Math.ceil(top + 0.3), bottom: Math.floor(top - decades - 1), rounding: top - decades + 1.35 };
}

/** An entry's curve ends where it is set to zero, and drops there only if it was still above rounding. */
export function untilDeflated(points: Point[], rounding: number): Point[] {
  const deflated = points.findIndex(([, size]) => size === 0);
  const endsInNoise = deflated > 0 && Math.log10(points[deflated - 1][1]) < rounding + 1;
  return deflated < 0 ? points : points.slice(0, deflated + (endsInNoise ? 0 : 1));
}

/** The axis spans the whole run if that is known and short, and otherwise grows in a few large jumps. */
export function xExtent(now: number, known: number | undefined, usual: number): number {
  const room = usual * 3 ** Math.max(0, Math.ceil(Math.log(now / usual) / Math.log(3)));
  return Math.max(1, Math.min(room, known ?? room));
}
