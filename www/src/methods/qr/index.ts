// Reflections make the matrix tridiagonal, and shifted sweeps make it diagonal.

import type { Shift } from "../../api/types.js";
import { toggle } from "../../views/controls/inputs.js";
import { capital, count } from "../../views/format.js";
import { type Cell, type Marks, mirrored, pair, type Span } from "../../views/pictures/matrix/marks.js";
import { sweepCount } from "../captions.js";
import { entryPlot, type Slope } from "../entry-plot.js";
import type { Method } from "../method.js";
import { matrixPanel, numberLinePanel, SYMMETRIC_TABS, shiftField, symmetricPanels, workingPanel } from "../panels.js";
import { reductionMarks } from "../reduction.js";
import { SHIFT_NAMES, shiftSwitches, USE_WILKINSON } from "../shifts.js";
import { caption } from "./caption.js";
import { grid } from "./grid.js";
import type { QrScene, Stall } from "./scene.js";
import { explainStall } from "./stall.js";
import { worked } from "./working.js";

const SHIFTS = Object.keys(SHIFT_NAMES) as Shift[];

function marks({ step, bulge, block, finished }: QrScene, order: number): Marks {
  const always: Marks = { block, finished, ringed: bulge === undefined ? [] : mirrored(bulge + 2, bulge) };
  const both = (spans: Span[], zeroed: Cell[]): Marks => ({ ...always, rows: spans, cols: spans, zeroed });
  switch (step?.kind) {
    case "householder": {
      const marked = reductionMarks(step.column, order);
      return { ...always, ...marked, zeroed: marked.zeroed.flatMap((cell) => mirrored(...cell)) };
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
  finds: "spectrum",
  unit: "sweep",
  isCheckable: true,
  smallStep: "Rotation",
  defaults: { shift: "wilkinson", implicit: true },
  entrants: Object.fromEntries([
    ...SHIFTS.map((shift) => [shift, { shift }]),
    ...SHIFTS.map((shift) => [`${shift}-explicit`, { shift, implicit: false }]),
  ]),
  usualViews: () => ["matrix", "convergence", "results"],
  tabs: SYMMETRIC_TABS,

  name: ({ shift, implicit }, isSteered) =>
    isSteered ? "Your shifts" : `${capital(SHIFT_NAMES[shift])}${implicit ? "" : ", explicit"}`,
  colour: ({ shift, implicit }) => `lane-${shift}${implicit ? "" : " dashed"}`,
  switches: (board) => [
    shiftSwitches(board),
    board.controls.has("implicit") &&
      toggle("Implicit", board.settings.implicit, (implicit) => board.change({ implicit })),
  ],

  effort: ({ sweeps }) => sweeps,
  counters: ({ scene }) =>
    `${scene.reflections > 0 ? `${count(scene.reflections, "reflection")} · ` : ""}${sweepCount(scene)} · ${count(scene.rotations, "rotation")}`,
  caption,
  grid,
  marks,

  panels(stage) {
    const { scene, session, steer } = stage;
    const [rule, marked] = [session.settings.shift, marks(scene, session.engine.order)];
    const shift = scene.waitingShift ?? scene.shift ?? (scene.step?.kind === "sweep" ? scene.step.shift : undefined);
    const onShift = steer && !session.isOver ? (shift: number): void => steer(() => ({ shift })) : undefined;
    return {
      ...symmetricPanels(stage, marked),
      matrix: matrixPanel(stage, grid(scene, session.settings), marked),
      convergence: (look) =>
        entryPlot(
          stage,
          look,
          "tridiagonal",
          look.drawsLess ? undefined : (session.forecast as (Slope & { index: number }) | undefined),
        ),
      "number-line": numberLinePanel(stage, shift === 0 && rule === "none" ? undefined : shift, onShift),
      working: workingPanel(stage, "m", (writing) => worked(scene, session.settings, session.engine.order, writing)),
      steering: shiftField(stage, "Sweep"),
    };
  },

  diagnose: (stall) => ({ sentence: explainStall(stall), cure: USE_WILKINSON }),
};
