// Two portraits of one matrix: where it sends the unit circle, and the curve xᵀMx = ±1.

import type { Matrix } from "../../api/types.js";
import { slider } from "../../views/controls/inputs.js";
import { number } from "../../views/format.js";
import { clamp } from "../../views/pointer.js";
import { plane } from "../drawings.js";
import { applied, matrixOf } from "../experiments/tools.js";
import { CIRCLE, direction, type Pen, type Point, scaled, spread } from "../pen.js";
import type { Picture, Sketch } from "../sketch.js";

const LARGEST = 3;

/** The points with xᵀMx = level. Those in a direction that has none, or far out of sight, are not finite. */
export function levelCurve(m: Matrix, level: number): Point[] {
  return spread(0, 360, 720).map((angle) => {
    const x = direction(angle);
    const [first, second] = applied(m, x);
    const distance = Math.sqrt(level / (x[0] * first + x[1] * second));
    return scaled(x, distance < 20 ? distance : Number.NaN);
  });
}

export const ellipses: Sketch<{ b: number }> = {
  start: { b: 1 },
  stills: [{}, { b: 3 }],
  advance: ({ b }, by) => ({ b: clamp(b + by / 2, 0, LARGEST) }),
  draw({ b }, change) {
    const m = matrixOf([
      [2, b],
      [b, 2],
    ]);
    const { values, vectors } = Eigenscope.eigh(m);
    const [smaller, larger] = Array.from(values, (value) => Number(value.toFixed(9)));
    const portrait =
      (title: string, note: string, reach: number, paint: (pen: Pen) => unknown): Picture =>
      (width) =>
        plane({ title, note, width, height: 250, reach: [reach, reach] }, (pen) => [
          vectors.map((vector) => pen.through(vector, "quiet dashes")),
          pen.line(CIRCLE, "quiet"),
          paint(pen),
          [smaller, larger].map((value, i) => {
            const corner = scaled([vectors[i][0], vectors[i][1]], 1.25 * reach * Math.sign(vectors[i][1] || 1));
            return b > 0 ? pen.label(corner, `λ = ${number(value)}`, "ink", [Math.sign(corner[0]) * 26, 2]) : "";
          }),
        ]);
    const image = CIRCLE.map((x) => applied(m, x));
    const shapes =
      b === 0
        ? "The eigenvalues are equal, and both portraits are circles."
        : smaller > 0
          ? `Along the eigenvector for ${number(larger)} the first ellipse is long, and the second is short.`
          : smaller === 0
            ? "An eigenvalue is zero. The first ellipse is flat, and the second has stretched into two lines."
            : "An eigenvalue is negative. The first portrait is an ellipse again, but the second has opened into hyperbolas.";
    return {
      columns: [
        [portrait("Where M sends the circle", "", 4.3, (pen) => pen.line(image, "ink bold"))],
        [
          portrait("Where xᵀMx = 1", smaller < 0 ? "orange: where it is −1" : "", 1.9, (pen) => [
            pen.line(levelCurve(m, 1), "positive bold"),
            pen.line(levelCurve(m, -1), "negative bold"),
          ]),
        ],
      ],
      controls: [slider("b", [0, LARGEST, 0.05], b, number(b), (b) => change({ b }))],
      caption: [`b = ${number(b)}`, shapes],
    };
  },
};
