// Panels that several methods share.

import { html } from "lit";
import { failure } from "../api/errors.js";
import { numberFrom } from "../api/numbers.js";
import { UNIT_RANGE } from "../views/colour.js";
import { button } from "../views/controls/inputs.js";
import type { Look } from "../views/look.js";
import { geometry } from "../views/pictures/geometry.js";
import { type MatrixPicture, matrixView } from "../views/pictures/matrix/index.js";
import type { Marks } from "../views/pictures/matrix/marks.js";
import { numberLine } from "../views/pictures/number-line.js";
import { type Working, working } from "../views/pictures/working.js";
import { spectrumResults } from "./answers.js";
import type { GridName, Method, Panel, Panels, Stage } from "./method.js";

/** A panel's title. */
export const TITLE_HEIGHT = 24;

export const SYMMETRIC_TABS: Method["tabs"] = [
  ["Convergence", "convergence", "number-line"],
  ["Working", "working"],
  ["Shape", "geometry"],
  ["Basis V", "basis"],
];

/** What picking an entry does, besides editing it. */
interface Picking {
  hint: string;
  onPick: (row: number, col: number) => void;
}

/** The run's matrix as it stands, which can be edited before the first step. */
export function gridOf(
  { session, scene, edit }: Stage,
  canEdit = scene.index === 0,
): Partial<MatrixPicture> & Pick<MatrixPicture, "name" | "cells"> {
  const { now, engine } = session;
  return {
    name: "Matrix",
    cells: now.picture,
    order: engine.order,
    entry: (row, col) => engine.wasm.entry(row, col),
    onEdit: canEdit ? edit?.change : undefined,
  };
}

export function editingHint({ scene, edit }: Stage): unknown {
  if (edit && scene.index === 0) return html`Pick an entry to change it ${edit.mirroring}`;
  return edit?.isOpen ? "Reset to change entries in place." : undefined;
}

export function matrixPanel(stage: Stage, { name, note, warning }: GridName, marks: Marks, picking?: Picking): Panel {
  const { session, scene, edit } = stage;
  const { matrix, now } = session;
  const isPicking = picking && !(edit?.isOpen && scene.index === 0);
  // Once rows have been mixed, their names belong to the rows of V alone.
  const labels = scene.index === 0 ? matrix.labels : undefined;
  const hint = isPicking ? picking.hint : editingHint(stage);

  return (
    look,
  ) => html`<div class="title grid-name ${warning ? "now" : ""}">${name} <small>${warning ? note : (hint ?? note)}</small></div>
    ${matrixView({
      ...look,
      ...gridOf(stage, scene.index === 0 && !isPicking),
      height: look.height && look.height - TITLE_HEIGHT,
      rowLabels: labels,
      colLabels: labels,
      hasLabelRoom: !!matrix.labels,
      // A ringed bulge is the fill-in, and says so more clearly.
      marks: marks.ringed?.length ? marks : { ...marks, fillIn: now.fillIn },
      onPick: picking?.onPick,
    })}`;
}

export function basisPanel(
  { session: { now, engine, matrix } }: Stage,
  name: string,
  note: string,
  marks?: Marks,
): Panel {
  return (look) => html`<div class="title">${name} <small>${note}</small></div>
    ${matrixView({
      ...look,
      height: look.height && look.height - TITLE_HEIGHT,
      name,
      cells: now.basis,
      order: engine.order,
      entry: (row, col) => engine.wasm.basisEntry(row, col),
      range: UNIT_RANGE,
      rowLabels: matrix.labels,
      marks: { cols: marks?.cols },
    })}`;
}

export function workingPanel({ session: { engine } }: Stage, letter: string, write: Working["write"]): Panel {
  return (look) =>
    working({ look, order: engine.order, letter, entry: (row, col) => engine.wasm.entry(row, col), write });
}

export function plotHeight({ views }: Stage, { width, height }: Look): number {
  if (height) return Math.round(Math.max(130, Math.min(height - TITLE_HEIGHT, width * 0.9)));
  return Math.round(Math.min(views.has("number-line") ? 250 : 300, width * 0.72));
}

export function numberLinePanel({ session, scene }: Stage, shift?: number, onShift?: (shift: number) => void): Panel {
  const { now, reference } = session;
  return (look) =>
    numberLine({
      ...look,
      intervals: now.intervals,
      finished: scene.finished,
      eigenvalues: reference.eigenvalues,
      shift,
      onShift,
    });
}

/** `action` is what the shift is used for: a sweep, or an iteration. */
export function shiftField({ session, steer }: Stage, action: string): Panel | undefined {
  const sweep = (event: Event): void => {
    const text = (event.target as Element).closest(".steering")?.querySelector("input")?.value ?? "";
    if (session.isOver) return;
    steer?.(() => {
      if (!text.trim()) throw failure("empty", "Type your shift first.");
      return { shift: numberFrom(text) };
    });
  };
  // Not a form, which a sandboxed frame would not submit.
  const field = (): unknown => html`<div class="row steering">
    <label>Your shift<input type="text" size="9" autocomplete="off"
      @keydown=${(event: KeyboardEvent): unknown => event.key === "Enter" && sweep(event)}></label>
    ${button(action, sweep, !session.isOver)}
  </div>`;
  return steer && field;
}

/** For a method that keeps the matrix symmetric and ends with it diagonal. */
export function symmetricPanels(stage: Stage, marks: Marks): Panels {
  const { now, reference } = stage.session;
  const shape = stage.views.has("geometry") && reference.shape;
  return {
    basis: basisPanel(stage, "V", "every step so far, multiplied together", marks),
    geometry: shape && ((look): unknown => geometry({ ...look, ...shape, basis: now.basis })),
    results: (look) => spectrumResults(stage.session, look),
  };
}
