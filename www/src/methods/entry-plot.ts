// How fast the entries beside the diagonal die. Linear convergence is a straight line; faster kinds bend down.

import { number } from "../views/format.js";
import type { Look } from "../views/look.js";
import { extentFrom, logPlot, type Series, untilDeflated, xExtent } from "../views/pictures/log-plot.js";
import type { Stage } from "./method.js";
import { plotHeight } from "./panels.js";

/** A line that starts at `size`, and is multiplied by `ratio` at each sweep. */
export interface Slope {
  size: number;
  ratio: number;
}

export function entryPlot(stage: Stage, { range, width, place }: Look, slope?: Slope): unknown {
  const { scene, session } = stage;
  const [{ order }, { followed }] = [session.engine, session.now];
  // Mid-sweep the entries are in flux, so the present is drawn only between sweeps.
  const settled = scene.phase === "sweeping" ? session.now.samples.slice(0, -1) : session.now.samples;
  const samples = settled.filter(({ entries }) => !Number.isNaN(entries[0]));
  const xMax = xExtent(scene.sweeps, session.totalSweeps, Math.max(24, 2.5 * order));
  const extent = extentFrom(range.top);

  const series = followed.map(([row, column], at): Series => {
    const isLast = row === scene.block?.[1];
    const isLater = samples.every(({ entries }) => entries[at] !== 0) && column < (scene.block?.[1] ?? 0);
    return {
      points: untilDeflated(
        samples.map(({ sweeps, entries }) => [sweeps, entries[at]]),
        extent.rounding,
      ),
      kind: isLast ? "now" : `${isLater ? "later" : "done"} ${order > 12 ? "thin" : ""}`,
      label: isLast ? place(row, column) : undefined,
      hasDots: order <= 12,
    };
  });
  series.sort((a, b) => Number(a.kind === "now") - Number(b.kind === "now"));
  if (slope && samples.length > 0) series.push(predicted(slope, xMax, extent.bottom));

  const which = followed.length < order - 1 ? `${followed.length} of the entries` : "each entry";
  return logPlot({
    ...extent,
    title: `Size of ${which} beside the diagonal`,
    xLabel: "sweeps",
    xMax,
    series,
    width,
    height: plotHeight(stage, width),
    notice: samples.length === 0 && order > 1 ? "Sweeps begin once the matrix is tridiagonal." : undefined,
  });
}

function predicted({ size, ratio }: Slope, xMax: number, bottom: number): Series {
  const toBottom = ratio < 1 ? (bottom + 4 - Math.log10(size)) / Math.log10(ratio) : xMax;
  const end = Math.max(0, Math.min(xMax, toBottom));
  const digits = ratio < 1 ? Math.min(9, 2 - Math.ceil(Math.log10(1 - ratio))) : 1;
  return {
    points: [0, end].map((sweeps) => [sweeps, size * ratio ** sweeps]),
    kind: "guide",
    label: `predicted: × ${number(ratio, digits)} a sweep`,
  };
}
