// A linear scale. d3-scale would bring its colour and number formatting along, a twentieth of the script's budget.

import { nice, ticks } from "d3-array";
import { clamp } from "./pointer.js";

type Ends = [number, number];

export interface Scale {
  /** A value beyond the domain lands on its end. */
  (value: number): number;
  invert(position: number): number;
  ticks(count: number): number[];
}

function between([from, to]: Ends, [start, end]: Ends): (value: number) => number {
  return (value) => start + (end - start) * clamp((value - from) / (to - from), 0, 1);
}

/** With `roundTo`, the domain is widened to end on round values, for about that many ticks. */
export function linearScale(wanted: Ends, range: Ends, roundTo?: number): Scale {
  const domain = roundTo ? nice(...wanted, roundTo) : wanted;
  return Object.assign(between(domain, range), {
    invert: between(range, domain),
    ticks: (count: number): number[] => ticks(...domain, count),
  });
}

/** The SVG path through these places. */
export function polyline(places: number[][]): string {
  return `M${places.map(([x, y]) => `${Math.round(10 * x) / 10},${Math.round(10 * y) / 10}`).join("L")}`;
}
