// Slide the shift along the spectrum, and see what one sweep leaves.

import { slider } from "../../views/controls/inputs.js";
import { number } from "../../views/format.js";
import { mirrored } from "../../views/pictures/matrix/marks.js";
import { clamp } from "../../views/pointer.js";
import { chart, NARROW, upright } from "../drawings.js";
import { afterSweep, firstShift, lastEntry, ratioAt } from "../experiments/shifts.js";
import { matrixOf, product, remembered } from "../experiments/tools.js";
import { type Pen, type Point, spread } from "../pen.js";
import type { Picture, Sketch } from "../sketch.js";

interface State {
  shift: number;
  /** The shifts that the reader has been through. The curves are drawn only there. */
  traced: [number, number];
}

const T = matrixOf([
  [7, 2, 0],
  [2, 6, 2],
  [0, 2, 5],
]);
const LARGEST = 11;
/** Stops in each unit of the shift. */
const STOPS = 20;

const entryLeft = remembered((shift: number) => lastEntry(product(afterSweep(T, shift))));

function movedTo({ traced }: State, wanted: number): State {
  const shift = clamp(Math.round(wanted * STOPS) / STOPS, 0, LARGEST);
  return { shift, traced: [Math.min(traced[0], shift), Math.max(traced[1], shift)] };
}

/** Where the two rules would put the shift, once the curve has got there. */
function rules(pen: Pen, farthest: number): unknown {
  return (["simple", "wilkinson"] as const).map((rule) => {
    const shift = firstShift(T, rule);
    const point: Point = [shift, entryLeft(shift)];
    const label = pen.label(
      point,
      rule === "simple" ? "simple" : "Wilkinson",
      `${rule} bold`,
      rule === "simple" ? [8, -6] : [3, 12],
      "start",
    );
    return shift <= farthest ? [pen.dot(point, `${rule} solid`, 4.5), label] : "";
  });
}

export const yourShift: Sketch<State> = {
  start: { shift: 0, traced: [0, 0] },
  stills: [{ shift: 2.9, traced: [0, LARGEST] }],
  advance: (state, by) => movedTo(state, state.shift + by / 2),
  draw(state, change) {
    const { shift, traced } = state;
    const values = Eigenscope.eigvalsh(T).map(Math.round);
    const move = (wanted: number): void => change(movedTo(state, wanted));
    const shifts = spread(0, LARGEST, LARGEST * STOPS).filter((at) => at <= traced[1] + 1e-9);
    const curve =
      (
        title: string,
        note: string,
        ticks: number[],
        tall: number,
        of: (shift: number) => number,
        hasRules = false,
      ): Picture =>
      (width) => {
        const ends: [number, number] = [0, 1.15 * Math.max(...ticks)];
        const x = { ends: [0, LARGEST] as [number, number], ticks: [0, ...values] };
        const height = width < NARROW ? 0.8 * tall : tall;
        return chart({ title, note, width, height, x, y: { ends, ticks }, onPoint: ([at]) => move(at) }, (pen) => [
          Array.from(values, (value) => pen.line(upright(value, ends), "quiet dashes")),
          pen.line(
            shifts.map((at) => [at, of(at)]),
            "ink bold",
          ),
          pen.line(upright(shift, ends), "now"),
          hasRules ? rules(pen, traced[1]) : "",
          pen.grip([shift, of(shift)]),
        ]);
      };
    const ratio = (at: number): number => ratioAt(values, at);
    const matrix = product(afterSweep(T, shift));
    const marks = { flagged: mirrored(2, 1), finished: entryLeft(shift) === 0 ? [2] : [] };
    const outcome =
      entryLeft(shift) === 0
        ? `An exact eigenvalue. One sweep leaves nothing beside the corner, where ${number(shift)} now stands alone.`
        : `One sweep takes the entry beside the corner from 2 to ${number(entryLeft(shift), 2)}. ${
            ratio(shift) === 1
              ? "Two eigenvalues are equally near, so the ratio is 1."
              : `The ratio is ${number(ratio(shift), 2)}.`
          }`;
    return {
      columns: [
        [
          curve("The entry left after one sweep", "against σ", [0, 1, 2], 190, entryLeft, true),
          curve("The ratio", "distance to nearest eigenvalue ÷ to next", [0, 1], 120, ratio),
        ],
        [{ grids: [{ name: "T after one sweep", matrix, marks }], rowHeight: 32 }],
      ],
      lead: 0.66,
      controls: [slider("Shift σ", [0, LARGEST, 1 / STOPS], shift, number(shift), move)],
      caption: [`σ = ${number(shift)}`, outcome],
    };
  },
};
