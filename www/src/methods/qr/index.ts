// Reflections make the matrix tridiagonal, and shifted sweeps make it diagonal.

import type { Shift } from "../../api/types.js";
import { toggle } from "../../views/controls/inputs.js";
import { capital, count } from "../../views/format.js";
import { type Cell, type Marks, mirrored, pair, type Span } from "../../views/pictures/matrix/marks.js";
import { working } from "../../views/pictures/working.js";
import { entryPlot, type Slope } from "../entry-plot.js";
import type { Method } from "../method.js";
import { matrixPanel, numberLinePanel, shiftField, symmetricPanels } from "../panels.js";
import { SHIFT_NAMES, shiftSwitches } from "../shifts.js";
import { caption } from "./caption.js";
import type { QrScene, Stall } from "./scene.js";
import { explainStall } from "./stall.js";
import { lines } from "./working.js";

const SHIFTS = Object.keys(SHIFT_NAMES) as Shift[];

function marks({ step, bulge, block, finished }: QrScene, order: number): Marks {
  const always: Marks = { block, finished, ringed: bulge === undefined ? [] : mirrored(bulge + 2, bulge) };
  const both = (spans: Span[], zeroed: Cell[]): Marks => ({ ...always, rows: spans, cols: spans, zeroed });
  switch (step?.kind) {
    case "householder": {
      const { column } = step;
      const cleared = Array.from({ length: order > 40 ? 0 : order - column - 2 }, (_, i) => column + 2 + i);
      return both(
        [[column + 1, order - 1]],
        cleared.flatMap((row) => mirrored(row, column)),
      );
    }
    case "givens": {
      const { k, side } = step;
      if (side === "left") return { ...always, rows: pair(k, k + 1), zeroed: [[k + 1, k]] };
      if (side === "right") return { ...always, cols: pair(k, k + 1) };
      return both(pair(k, k + 1), block && k > block[0] ? mirrored(k + 1, k - 1) : []);
    }
    case "deflate":
      return { ...always, zeroed: mirrored(step.index + 1, step.index) };
    default:
      return always;
  }
}

export const qr: Method<QrScene, Stall> = {
  title: "QR",
  unit: "sweep",
  defaults: { shift: "wilkinson", implicit: true },
  entrants: Object.fromEntries([
    ...SHIFTS.map((shift) => [shift, { shift }]),
    ...SHIFTS.map((shift) => [`${shift}-explicit`, { shift, implicit: false }]),
  ]),

  name: ({ shift, implicit }, isSteered) =>
    isSteered ? "Your shifts" : `${capital(SHIFT_NAMES[shift])}${implicit ? "" : ", explicit"}`,
  colour: ({ shift, implicit }) => `lane-${shift}${implicit ? "" : " explicit"}`,
  switches: (board) => [
    shiftSwitches(board),
    board.controls.has("implicit") &&
      toggle("Implicit", board.settings.implicit, (implicit) => board.change({ implicit })),
  ],

  effort: ({ sweeps }) => sweeps,
  counters: ({ scene: { reflections, sweeps, rotations } }) =>
    `${reflections > 0 ? `${count(reflections, "reflection")} · ` : ""}${count(sweeps, "sweep")} · ${count(rotations, "rotation")}`,
  caption,
  marks,

  panels(stage) {
    const { scene, session, steer } = stage;
    const [rule, marked] = [session.settings.shift, marks(scene, session.engine.order)];
    const shift = scene.waitingShift ?? scene.shift ?? (scene.step?.kind === "sweep" ? scene.step.shift : undefined);
    const onShift = steer && !session.isOver ? (shift: number): void => steer(() => ({ shift })) : undefined;
    return {
      ...symmetricPanels(stage, marked),
      matrix: matrixPanel(stage, marked),
      convergence: (look) => entryPlot(stage, look, session.forecast as Slope | undefined),
      "number-line": numberLinePanel(stage, shift === 0 && rule === "none" ? undefined : shift, onShift),
      working: (look) => working(look, (writing) => lines(scene, rule, writing)),
      steering: shiftField(stage),
    };
  },

  diagnose: (stall) => ({
    sentence: explainStall(stall),
    cure: {
      label: "Use the Wilkinson shift",
      advice: "The Wilkinson shift cures this.",
      settings: { shift: "wilkinson" },
    },
  }),
};
