// A race on one plot, or the difference between its explicit and implicit halves.

import type { TemplateResult } from "lit";
import type { Race } from "../../player/race.js";
import type { Look } from "../look.js";
import type { Lane } from "./lanes.js";
import { extentFrom, logPlot, type Point, type Series, untilDeflated, xExtent } from "./log-plot.js";

/** More single entries than this, for each method, would hide the totals. */
const MOST_TRACED = 8;

function frame(
  race: Race,
  { width, range }: Look,
): { width: number; height: number; xMax: number } & ReturnType<typeof extentFrom> {
  const usual = Math.max(race.isPair ? 12 : 20, 2.5 * race.lanes[0].engine.order);
  const xMax = race.tickSize * xExtent(race.ticks, race.isOver ? race.ticks : undefined, usual);
  return { ...extentFrom(range.top), width, height: Math.round(Math.min(race.isPair ? 200 : 270, width * 0.72)), xMax };
}

function entries({ session: { now }, colour }: Lane, { clock }: Race, rounding: number): Series[] {
  const samples = now.samples.filter((sample) => !Number.isNaN(sample.entries[0]));
  const every = Math.ceil(now.followed.length / MOST_TRACED);
  const traced = [...now.followed.keys()].reverse().filter((_, i) => i % every === 0);
  return traced.map((at) => {
    const points = samples.map((sample): Point => [sample[clock], sample.entries[at]]);
    return { points: untilDeflated(points, rounding), kind: `faint ${colour}` };
  });
}

export function racePlot(race: Race, field: Lane[], look: Look): TemplateResult {
  const series = field.map(
    (lane): Series => ({
      points: lane.session.now.samples.map((sample): Point => [sample[race.clock], sample.total]),
      kind: lane.colour,
      label: lane.name,
      hasDots: race.clock === "sweeps",
    }),
  );
  const plot = frame(race, look);
  const faint = field.flatMap((lane) => entries(lane, race, plot.rounding));
  const top = Math.max(plot.top, Math.ceil(Math.log10(series[0].points[0][1]) + 0.1));
  const title = `Size of everything off the diagonal${faint.length > 0 ? "; faint: single entries" : ""}`;
  const xLabel = race.clock === "sweeps" ? "sweeps" : "arithmetic operations";
  return logPlot({ ...plot, top, title, xLabel, series: [...faint, ...series] });
}

export function differencePlot(race: Race, look: Look): TemplateResult {
  return logPlot({
    ...frame(race, look),
    title: "Largest difference between the two, signs aside",
    xLabel: "sweeps",
    series: [{ points: race.differences, kind: "now", hasDots: true }],
  });
}
