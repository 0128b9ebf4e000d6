// Panels that several methods share.

import { html, nothing } from "lit";
import { failure } from "../api/errors.js";
import { numberFrom } from "../api/numbers.js";
import { UNIT_RANGE } from "../views/colour.js";
import { button } from "../views/controls/inputs.js";
import type { Look } from "../views/look.js";
import { geometry } from "../views/pictures/geometry.js";
import { matrixView } from "../views/pictures/matrix/index.js";
import type { Marks } from "../views/pictures/matrix/marks.js";
import { numberLine } from "../views/pictures/number-line.js";
import { results } from "../views/pictures/results.js";
import type { Panel, Panels, Stage } from "./method.js";

/** What picking an entry does, besides editing it. */
interface Picking {
  hint: string;
  onPick: (row: number, col: number) => void;
}

export function matrixPanel({ session, scene, steer, edit }: Stage, marks: Marks, picking?: Picking): Panel {
  const { matrix, now, engine } = session;
  const canEdit = edit && scene.index === 0 && (edit.isOpen || !picking);
  // Once rows have been mixed, their names belong to the rows of V alone.
  const labels = scene.index === 0 ? matrix.labels : undefined;
  let hint = picking?.hint ?? "";
  if (canEdit) hint = "Pick an entry to change it.";
  else if (edit?.isOpen) hint = "Reset to change entries in place.";

  return (look) => html`${edit || steer ? html`<div class="title">Matrix <small>${hint}</small></div>` : nothing}
    ${matrixView({
      ...look,
      name: "Matrix",
      cells: now.picture,
      order: engine.order,
      entry: (row, col) => engine.wasm.entry(row, col),
      rowLabels: labels,
      colLabels: labels,
      hasLabelRoom: !!matrix.labels,
      // A ringed bulge is the fill-in, and says so more clearly.
      marks: marks.ringed?.length ? marks : { ...marks, fillIn: now.fillIn },
      onPick: picking?.onPick,
      onEdit: canEdit ? edit.change : undefined,
    })}`;
}

export function basisPanel({ session: { now, engine, matrix } }: Stage, { cols }: Marks): Panel {
  return (look) => html`<div class="title">V: every step so far, multiplied together</div>
    ${matrixView({
      ...look,
      name: "V",
      cells: now.basis,
      order: engine.order,
      entry: (row, col) => engine.wasm.basisEntry(row, col),
      range: UNIT_RANGE,
      rowLabels: matrix.labels,
      marks: { cols },
    })}`;
}

export function plotHeight({ views }: Stage, width: number): number {
  return Math.round(Math.min(views.has("number-line") ? 250 : 300, width * 0.72));
}

export function numberLinePanel({ session, scene }: Stage, shift?: number, onShift?: (shift: number) => void): Panel {
  const { finished } = scene;
  return ({ width }) =>
    numberLine({ intervals: session.now.intervals, finished, eigenvalues: session.eigenvalues, shift, width, onShift });
}

export function shiftField({ session, steer, views }: Stage): Panel | undefined {
  const sweep = (event: Event): void => {
    event.preventDefault();
    const text = (event.target as Element).closest("form")?.querySelector("input")?.value ?? "";
    if (session.isOver) return;
    steer?.(() => {
      if (!text.trim()) throw failure("empty", "Type the next sweep’s shift first.");
      return { shift: numberFrom(text) };
    });
  };
  const field = (): unknown => html`<form class="row steering" @submit=${sweep}>
    <label>Your shift<input type="text" size="9" autocomplete="off"></label>
    ${button("Sweep", sweep, !session.isOver)}
    ${views.has("number-line") ? html`<span class="aside">or drag on the line</span>` : nothing}
  </form>`;
  return steer && field;
}

/** For a method that keeps the matrix symmetric and ends with it diagonal. */
export function symmetricPanels(stage: Stage, marks: Marks): Panels {
  const { now, matrix, isOver } = stage.session;
  const shape = stage.views.has("geometry") && stage.session.shape;
  return {
    basis: basisPanel(stage, marks),
    geometry: shape && ((look): unknown => geometry({ ...look, ...shape, basis: now.basis })),
    results(look: Look): unknown {
      const { spectrum, accuracy } = now;
      if (spectrum instanceof Error) return html`<p class="problem" role="alert">${spectrum.message}</p>`;
      return results({ look, spectrum, labels: matrix.labels, bounds: isOver ? undefined : now.intervals, accuracy });
    },
  };
}
