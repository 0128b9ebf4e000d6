// Francis's algorithm: reflections make any matrix Hessenberg, and sweeps with two shifts at once do the rest.

import { toggle } from "../../views/controls/inputs.js";
import { count } from "../../views/format.js";
import { type Cell, type Marks, pair, type Span } from "../../views/pictures/matrix/marks.js";
import { similarGrid, sweepCount } from "../captions.js";
import { entryPlot } from "../entry-plot.js";
import type { Method } from "../method.js";
import { matrixPanel, workingPanel } from "../panels.js";
import { reductionMarks } from "../reduction.js";
import { schurMarks, schurPanels } from "../schur.js";
import { caption } from "./caption.js";
import type { FrancisScene, Stall } from "./scene.js";
import { worked } from "./working.js";

function marks(scene: FrancisScene, order: number): Marks {
  const { step, block } = scene;
  const always = { ...schurMarks(scene), ringed: scene.bulge };
  const both = (spans: Span[], zeroed: Cell[]): Marks => ({ ...always, rows: spans, cols: spans, zeroed });
  switch (step?.kind) {
    case "householder":
      return { ...always, ...reductionMarks(step.column, order) };
    case "bulge": {
      const { k, size } = step;
      const cleared = Array.from({ length: k === block?.[0] ? 0 : size - 1 }, (_, i): Cell => [k + 1 + i, k - 1]);
      return both([[k, k + size - 1]], cleared);
    }
    case "split":
      return step.complex ? always : both(pair(step.k, step.k + 1), [[step.k + 1, step.k]]);
    case "deflate":
      return { ...always, zeroed: [[step.index + 1, step.index]] };
    default:
      return always;
  }
}

export const francis: Method<FrancisScene, Stall> = {
  title: "Francis",
  finds: "schur",
  unit: "sweep",
  isCheckable: false,
  smallStep: "Reflection",
  defaults: { exceptional: true },
  entrants: { francis: {} },
  usualViews: () => ["matrix", "number-line", "results"],
  tabs: [
    ["Plane", "number-line"],
    ["Convergence", "convergence"],
    ["Working", "working"],
    ["Basis Z", "basis"],
  ],

  name: ({ exceptional }) => `Francis${exceptional ? "" : ", no exceptional shift"}`,
  colour: () => "lane-green",
  switches: ({ settings, controls, change }) => [
    controls.has("exceptional") &&
      toggle("Exceptional shift", settings.exceptional, (exceptional) => change({ exceptional })),
  ],

  effort: ({ sweeps }) => sweeps,
  counters: ({ scene }) =>
    `${scene.reflections > 0 ? `${count(scene.reflections, "reflection")} · ` : ""}${sweepCount(scene)}`,
  caption,
  grid: (scene) =>
    scene.status === "converged" && scene.index > 0
      ? { name: "T = ZᵀAZ", note: "the Schur form of A" }
      : similarGrid(scene, "A", "Z"),
  marks,

  panels(stage) {
    const { scene, session } = stage;
    const { order } = session.engine;
    return {
      ...schurPanels(stage, scene.shifts ?? []),
      matrix: matrixPanel(stage, this.grid(scene, session.settings), marks(scene, order)),
      convergence: (look) => entryPlot(stage, look, "Hessenberg"),
      working: workingPanel(stage, "a", (writing) => worked(scene, order, writing)),
    };
  },

  diagnose({ sweeps, futile }, { settings }) {
    const why = futile
      ? "The shifts favour no eigenvalue over the others, so each sweep gives back the same entries but for their signs."
      : `${count(sweeps, "sweep")} have brought no deflation: the shifts cannot choose between the eigenvalues.`;
    if (settings.exceptional)
      return { sentence: `${why} After ten such sweeps, an exceptional shift will break the tie.` };
    return {
      sentence: futile ? `${why} Left alone, this goes on for good.` : why,
      cure: {
        label: "Switch on the exceptional shift",
        advice: "An exceptional shift cures this.",
        settings: { exceptional: true },
      },
    };
  },
};
