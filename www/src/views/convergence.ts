// How fast the off-diagonal part dies. Linear convergence is a straight line; faster kinds bend down.

import type { TemplateResult } from "lit";
import type { Forecast, Sample, Scene } from "../api/insight.js";
import type { Range } from "./colour.js";
import { number, place } from "./format.js";
import { extentFrom, logPlot, type Point, type Series, xExtent } from "./log-plot.js";

interface Frame {
  scene: Scene;
  samples: Sample[];
  order: number;
  range: Range;
  /** The sweeps that the whole run takes, once that is known. */
  totalSweeps?: number;
  width: number;
  height: number;
}

export function jacobiConvergence(frame: Frame, rival?: Sample[]): TemplateResult {
  const { scene, samples, order, range } = frame;
  const perSweep = Math.max(1, (order * (order - 1)) / 2);
  const curve = (list: Sample[]): Point[] => list.map(({ index, offNorm }) => [index, offNorm]);
  const series: Series[] = [{ points: curve(samples), kind: "now", hasDots: true, label: rival && "you" }];
  if (rival) series.unshift({ points: curve(rival), kind: "guide", label: "largest pivot" });
  return logPlot({
    ...frame,
    ...extentFrom(range.top, range.decades),
    top: Math.ceil(Math.max(range.top, Math.log10(samples[0].offNorm)) + 0.1),
    title: "Size of everything off the diagonal",
    xLabel: "rotations",
    xMax: Math.max(scene.frontier, rival?.at(-1)?.index ?? 0, order > 40 ? 4 * perSweep : 1),
    series,
  });
}

export function qrConvergence(frame: Frame, followed: number[], forecast?: Forecast): TemplateResult {
  const { scene, order, range } = frame;
  // Mid-sweep the entries are in flux, so the present is drawn only between sweeps.
  const settled = scene.shift === undefined ? frame.samples : frame.samples.slice(0, -1);
  const samples = settled.filter(({ entries }) => !Number.isNaN(entries[0]));
  const xMax = xExtent(scene.sweeps, frame.totalSweeps, Math.max(24, 2.5 * order));
  const extent = extentFrom(range.top);

  const series = followed.map((column, at): Series => {
    const points = samples.map(({ sweeps, entries }): Point => [sweeps, entries[at]]);
    const deflated = points.findIndex((point) => point[1] === 0);
    const isLast = column + 1 === scene.block?.[1];
    const endsInNoise = deflated > 0 && Math.log10(points[deflated - 1][1]) < extent.rounding + 1;
    return {
      points: deflated < 0 ? points : points.slice(0, deflated + (endsInNoise ? 0 : 1)),
      kind: isLast
        ? "now"
        : `${deflated < 0 && column < (scene.block?.[1] ?? 0) ? "later" : "done"} ${order > 12 ? "thin" : ""}`,
      label: isLast ? place(column + 1, column) : undefined,
      hasDots: order <= 12,
    };
  });
  series.sort((a, b) => Number(a.kind === "now") - Number(b.kind === "now"));
  if (forecast && samples.length > 0) series.push(predictedSlope(forecast, xMax, extent.bottom));

  const which = followed.length < order - 1 ? `${followed.length} of the entries` : "each entry";
  return logPlot({
    ...frame,
    ...extent,
    title: `Size of ${which} beside the diagonal`,
    xLabel: "sweeps",
    xMax,
    series,
    notice: samples.length === 0 && order > 1 ? "Sweeps begin once the matrix is tridiagonal." : undefined,
  });
}

function predictedSlope({ size, ratio }: Forecast, xMax: number, bottom: number): Series {
  const toBottom = ratio < 1 ? (bottom + 4 - Math.log10(size)) / Math.log10(ratio) : xMax;
  const end = Math.max(0, Math.min(xMax, toBottom));
  const digits = ratio < 1 ? Math.min(9, 2 - Math.ceil(Math.log10(1 - ratio))) : 1;
  return {
    points: [0, end].map((sweeps) => [sweeps, size * ratio ** sweeps]),
    kind: "guide",
    label: `predicted: × ${number(ratio, digits)} a sweep`,
  };
}
