// A mirror applied from the left and then from the right: the greedy one loses its zeros.

import { type Option, segments, toggle } from "../../views/controls/inputs.js";
import type { Cell, Marks, Span } from "../../views/pictures/matrix/marks.js";
import { clamp } from "../../views/pointer.js";
import { bothSides } from "../experiments/mirrors.js";
import { matrixOf } from "../experiments/tools.js";
import type { Sketch } from "../sketch.js";

const M = matrixOf([
  [4, 1, -2, 2],
  [1, 2, 0, 1],
  [-2, 0, 3, -2],
  [2, 1, -2, -1],
]);
const NAMES = ["M", "HM", "HMH"];
const STAGES: Option<string>[] = [
  ["0", "M"],
  ["1", "From the left"],
  ["2", "And the right"],
];
const SENTENCES = {
  modest: [
    "The mirror is built from the three entries below the diagonal in column 1.",
    "From the left it mixes rows 2 to 4, and leaves two zeros in column 1.",
    "From the right it mixes columns 2 to 4. Column 1 is not among them, so its zeros stay, and row 1 gets the same.",
  ],
  greedy: [
    "The mirror is built from the whole of column 1.",
    "From the left it mixes all four rows, and leaves three zeros: a perfect first column.",
    "From the right it mixes all four columns. Column 1 is among them, and its zeros are gone.",
  ],
};

export const greedy: Sketch<{ stage: number; isGreedy: boolean }> = {
  start: { stage: 0, isGreedy: false },
  stills: [{ stage: 1 }, { stage: 2 }, { stage: 1, isGreedy: true }, { stage: 2, isGreedy: true }],
  advance: ({ stage }, by) => ({ stage: clamp(stage + by, 0, 2) }),
  draw({ stage, isGreedy }, change) {
    const matrix = bothSides(M, isGreedy)[stage];
    const mixed: Span[] = [[isGreedy ? 0 : 1, 3]];
    const zeroed = [...matrix.data.keys()]
      .filter((at) => matrix.data[at] === 0 && M.data[at] !== 0)
      .map((at): Cell => [Math.floor(at / 4), at % 4]);
    const marks: Marks = [{}, { rows: mixed, zeroed }, { cols: mixed, zeroed }][stage];
    return {
      columns: [[{ title: NAMES[stage], grids: [{ name: "Matrix", matrix, marks }], rowHeight: 52, isIndexed: true }]],
      controls: [
        segments("Stage", STAGES, String(stage), (stage) => change({ stage: Number(stage) })),
        toggle("Greedy mirror", isGreedy, (isGreedy) => change({ isGreedy })),
      ],
      caption: [isGreedy ? "Greedy" : "Modest", SENTENCES[isGreedy ? "greedy" : "modest"][stage]],
    };
  },
};
