// A race on one plot, or the difference between its explicit and implicit halves.

import type { TemplateResult } from "lit";
import type { Race } from "../player/race.js";
import { laneName } from "./lanes.js";
import { extentFrom, logPlot, type Point, type Series, xExtent } from "./log-plot.js";
import type { Look } from "./look.js";

function frame(
  race: Race,
  { width, range }: Look,
): { width: number; height: number; xMax: number } & ReturnType<typeof extentFrom> {
  const usual = Math.max(race.isPair ? 12 : 20, 2.5 * race.lanes[0].engine.order);
  const xMax = race.tickSize * xExtent(race.ticks, race.isOver ? race.ticks : undefined, usual);
  return { ...extentFrom(range.top), width, height: Math.round(Math.min(race.isPair ? 200 : 270, width * 0.72)), xMax };
}

export function racePlot(race: Race, look: Look): TemplateResult {
  const series = race.lanes.map(
    (lane, i): Series => ({
      points: lane.now.samples.map((sample): Point => [sample[race.clock], sample.offNorm]),
      kind: `lane-${i}`,
      label: laneName(lane, race),
      hasDots: race.clock === "sweeps",
    }),
  );
  const plot = frame(race, look);
  const top = Math.max(plot.top, Math.ceil(Math.log10(series[0].points[0][1]) + 0.1));
  const xLabel = race.clock === "sweeps" ? "sweeps" : "arithmetic operations";
  return logPlot({ ...plot, top, title: "Size of everything off the diagonal", xLabel, series });
}

export function differencePlot(race: Race, look: Look): TemplateResult {
  return logPlot({
    ...frame(race, look),
    title: "Largest difference between the two, signs aside",
    xLabel: "sweeps",
    series: [{ points: race.differences, kind: "now", hasDots: true }],
  });
}
