// How a race stands, in one sentence.

import type { Race } from "../../player/race.js";
import type { Range } from "../colour.js";
import { brief, capital, number, whole } from "../format.js";
import type { Lane } from "./lanes.js";

/** Beyond this fraction of the largest entry, a difference is no longer plain rounding. */
const ROUNDING = 1e-12;

export function raceCaption(
  race: Race,
  field: Lane[],
  isHalted: boolean,
  range: Range,
): [heading: string, sentence: string] {
  const clock = race.unit
    ? `${capital(race.unit)} ${whole(race.ticks)}`
    : `${brief(race.ticks * race.tickSize)} operations`;
  const heading = isHalted ? "Halted" : race.isOver ? "Done" : race.ticks === 0 ? "Start" : clock;
  return [heading, race.isPair ? comparison(race, range) : standings(race, field)];
}

function comparison({ difference, isOver }: Race, range: Range): string {
  if (!difference) return "One side forms the triangle and the other chases the bulge. Step takes a whole sweep.";
  const size = isOver ? difference.largest : difference.latest;
  const claim = `Signs aside, the two ${isOver ? "never differed by more than" : "differ by at most"} ${number(size, 2)}`;
  return size <= ROUNDING * 10 ** range.top
    ? `${claim}, which is rounding error.`
    : `${claim}: a sweep can magnify rounding, and send them different ways to the same eigenvalues.`;
}

function standings(race: Race, field: Lane[]): string {
  const time = ({ session }: Lane): number => session.now.scene[race.clock];
  const home = field.filter(({ session }) => session.isOver).sort((a, b) => time(a) - time(b));
  if (home.length === 0) {
    if (race.ticks > 0) return "None has finished yet.";
    return race.unit
      ? `All start from the same matrix, and each step gives each one ${race.unit}.`
      : "Their steps are not alike, so each step gives each the same amount of arithmetic.";
  }
  const times = home.map(
    (lane) => `${lane.name}: ${race.clock === "sweeps" ? lane.effort : `${brief(time(lane))} operations`}.`,
  );
  const left = race.lanes.length - home.length;
  return `${times.join(" ")}${left > 0 ? ` ${left} still to finish.` : ""}`;
}
