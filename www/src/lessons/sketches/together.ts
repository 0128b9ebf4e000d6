// Two vectors multiplied again and again: they fall together, unless they are kept at right angles.

import { slider, toggle } from "../../views/controls/inputs.js";
import { count, number } from "../../views/format.js";
import { clamp } from "../../views/pointer.js";
import { plane } from "../drawings.js";
import { keptSquare, leftAlone } from "../experiments/together.js";
import { matrixOf } from "../experiments/tools.js";
import { CIRCLE, type Point, scaled, spread } from "../pen.js";
import type { Picture, Sketch } from "../sketch.js";

const A = matrixOf([
  [3, 1],
  [1, 4],
]);
const MOST = 10;

export const together: Sketch<{ times: number; isSquare: boolean }> = {
  start: { times: 0, isSquare: false },
  stills: [{ times: 6 }, { times: 6, isSquare: true }],
  advance: ({ times }, by) => ({ times: clamp(times + by, 0, MOST) }),
  draw({ times, isSquare }, change) {
    const { values, vectors } = Eigenscope.eigh(A);
    const columnsAt = (k: number) => (isSquare ? keptSquare(A, k).columns : leftAlone(A, k));
    const arrowsAt = (k: number): Point[] => {
      const [a, b, c, d] = columnsAt(k).data;
      return [
        [a, c],
        [b, d],
      ];
    };
    const [first, second] = arrowsAt(times);
    const between = (Math.acos(Math.min(1, first[0] * second[0] + first[1] * second[1])) * 180) / Math.PI;
    const seen = isSquare ? keptSquare(A, times).seen : undefined;
    const earlier = times > 0 ? spread(0, times, times).slice(0, -1).flatMap(arrowsAt) : [];
    const corner: Point[] = [first, [first[0] + second[0], first[1] + second[1]], second];

    const arrows: Picture = (width) =>
      plane(
        { title: "The two vectors", note: "dashed: the eigenvectors", width, height: 300, reach: [1.3, 1.25] },
        (pen) => [
          pen.line(CIRCLE, "faint"),
          vectors.map(([x, y], i) => [
            pen.through([x, y], "quiet dashes"),
            pen.label(scaled([x, y], -1.17 * Math.sign(y)), `λ = ${number(values[i], 3)}`, "ink"),
          ]),
          earlier.map((tip) => pen.dot(tip, "now tint", 4.5)),
          isSquare
            ? pen.line(
                corner.map((point) => scaled(point, 0.13)),
                "now",
              )
            : "",
          [first, second].map((tip, i) => [
            pen.arrow([0, 0], tip, "now bold eased"),
            pen.label(scaled(tip, 1.1), i + 1, "name now", [i === 0 ? 7 : -7, 0]),
          ]),
        ],
      );
    const grids = [
      { name: "As columns, Z", matrix: columnsAt(times) },
      { name: "A, seen from them", matrix: seen },
    ];
    return {
      columns: [[arrows], [{ grids, rowHeight: 46, digits: 4 }]],
      controls: [
        slider("Multiplications", [0, MOST, 1], times, String(times), (times) => change({ times })),
        toggle("Keep at right angles", isSquare, (isSquare) => change({ isSquare })),
      ],
      caption: [
        count(times, "multiplication"),
        seen
          ? `The vectors make a pair of axes. Seen from them, the entry off the diagonal is ${number(seen.data[2], 3)}.`
          : `Nothing keeps the vectors from falling onto one line: they are ${number(between, 2)}° apart.`,
      ],
    };
  },
};
