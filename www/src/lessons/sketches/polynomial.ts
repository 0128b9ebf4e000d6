// Round a matrix and its polynomial alike, and see which still knows the eigenvalues.

import { slider } from "../../views/controls/inputs.js";
import { number } from "../../views/format.js";
import { clamp } from "../../views/pointer.js";
import { chart } from "../drawings.js";
import { afterRounding } from "../experiments/polynomial.js";
import { type Point, spread } from "../pen.js";
import type { Picture, Sketch } from "../sketch.js";

const DIGITS: [number, number, number] = [5, 14, 1];
const ORDERS: [number, number, number] = [3, 16, 1];

function onComplexPlane(title: string, note: string, order: number, points: Point[], reach: number): Picture {
  return (width) =>
    chart(
      {
        title,
        note,
        width,
        height: reach > 0 ? Math.min(250, 0.62 * width) : 58,
        x: { ends: [0, 22], ticks: [1, 4, 8, 12, 16, 20] },
        y: {
          ends: reach > 0 ? [-reach, reach] : [-1, 0.2],
          ticks: reach > 0 ? [-5, 0, 5] : [0],
          write: (im) => (im === 0 ? "real" : `${number(im)}i`),
        },
      },
      (pen) => [
        spread(1, order, order - 1).map((value) => pen.dot([value, 0], "quiet", Math.min(7, width / 60))),
        points.map((point) => pen.dot(point, "now solid", Math.min(3.5, width / 120))),
      ],
    );
}

export const polynomial: Sketch<{ digits: number; order: number }> = {
  start: { digits: 14, order: 16 },
  stills: [{ digits: 7 }],
  advance: ({ digits }, by) => ({ digits: clamp(digits - by, DIGITS[0], DIGITS[1]) }),
  draw({ digits, order }, change) {
    const { values, roots, matrixError, rootError, complexRoots } = afterRounding(order, digits);
    const eigenvalues = Array.from(values, (value): Point => [value, 0]);
    const found = Array.from(roots.re, (re, i): Point => [re, roots.im[i]]);
    const unreal = complexRoots > 0 ? `, and ${complexRoots} of the ${order} are not even real` : "";
    return {
      columns: [
        [
          onComplexPlane("Eigenvalues of the rounded matrix", "rings: the truth", order, eigenvalues, 0),
          onComplexPlane("Roots of the rounded polynomial", "in the complex plane", order, found, 9.5),
        ],
      ],
      controls: [
        slider("Digits kept", DIGITS, digits, String(digits), (digits) => change({ digits })),
        slider("Order", ORDERS, order, String(order), (order) => change({ order })),
      ],
      caption: [
        `${digits} digits`,
        `The matrix’s eigenvalues are off by at most ${number(matrixError, 1)}. The polynomial’s roots are off by up to ${number(rootError, 2)}${unreal}.`,
      ],
    };
  },
};
