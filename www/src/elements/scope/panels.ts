// Each view of <eigen-scope>, fed from the run. A view that has nothing to show for this run is left out.

import { html, nothing } from "lit";
import { failure } from "../../api/errors.js";
import { parseMatrix } from "../../api/index.js";
import type { Session } from "../../player/session.js";
import { UNIT_RANGE } from "../../views/colour.js";
import { jacobiConvergence, qrConvergence } from "../../views/convergence.js";
import { geometry } from "../../views/geometry.js";
import { button } from "../../views/inputs.js";
import type { Look } from "../../views/look.js";
import { matrixView } from "../../views/matrix/index.js";
import { marksFor } from "../../views/matrix/marks.js";
import { numberLine } from "../../views/number-line.js";
import { results } from "../../views/results.js";
import { working } from "../../views/working.js";
import type { EigenScope } from "./index.js";

export type Panel = (scope: EigenScope, session: Session, look: Look) => unknown;

/** Reads one number as the matrix reader would, so that 1/3 and −2 work here too. */
function numberFrom(text: string): number {
  const { data } = parseMatrix(text);
  if (data.length === 1) return data[0];
  throw failure("parse", `“${text}” is more than one number. Give one, such as 0.5 or 1/3.`);
}

export const matrixPanel: Panel = (scope, session, look) => {
  const { matrix, now, engine, settings } = session;
  const { controls } = scope.shown;
  const canPick = controls.has("steer") && settings.method === "jacobi" && !session.isOver;
  const canEdit = controls.has("edit") && now.scene.index === 0 && (scope.desk.isEditing || !canPick);
  const edit = (row: number, col: number, text: string): boolean =>
    scope.attempt(() => {
      const data = matrix.data.slice();
      data[row * matrix.cols + col] = data[col * matrix.cols + row] = numberFrom(text);
      if (scope.source.offer({ ...matrix, data })) scope.change();
    });
  // Once rows have been mixed, their names belong to the rows of V alone.
  const labels = now.scene.index === 0 ? matrix.labels : undefined;
  let hint = canPick ? "Pick the entry to zero next." : "";
  if (canEdit) hint = "Pick an entry to change it.";
  else if (scope.desk.isEditing) hint = "Reset to change entries in place.";

  return html`${controls.has("edit") || controls.has("steer") ? html`<div class="title">Matrix <small>${hint}</small></div>` : nothing}
    ${matrixView({
      ...look,
      name: "Matrix",
      cells: now.picture,
      order: engine.order,
      entry: (row, col) => engine.wasm.entry(row, col),
      rowLabels: labels,
      colLabels: labels,
      hasLabelRoom: !!matrix.labels,
      marks: { ...marksFor(now.scene, engine.order), fillIn: now.fillIn },
      onPick: canPick ? (row, col): void => scope.steer({ pivot: [row, col] }) : undefined,
      onEdit: canEdit ? edit : undefined,
    })}`;
};

export const basisPanel: Panel = (_, { now, engine, matrix }, look) =>
  html`<div class="title">V: every step so far, multiplied together</div>
    ${matrixView({
      ...look,
      name: "V",
      cells: now.basis,
      order: engine.order,
      entry: (row, col) => engine.wasm.basisEntry(row, col),
      range: UNIT_RANGE,
      rowLabels: matrix.labels,
      marks: { cols: marksFor(now.scene, engine.order).cols },
    })}`;

export const convergencePanel: Panel = (scope, session, look) => {
  const { now, engine, settings, rival } = session;
  const height = Math.round(Math.min(scope.shown.views.has("number-line") ? 250 : 300, look.width * 0.72));
  const frame = { ...look, scene: now.scene, samples: now.samples, order: engine.order, height };
  if (settings.method === "jacobi") return jacobiConvergence(frame, rival?.now.samples);
  return qrConvergence({ ...frame, totalSweeps: session.totalSweeps }, now.followed, session.forecast);
};

export const numberLinePanel: Panel = (scope, session, { width }) => {
  const { scene, intervals } = session.now;
  const shift = scene.waitingShift ?? scene.shift ?? (scene.step?.kind === "sweep" ? scene.step.shift : undefined);
  return numberLine({
    intervals,
    finished: scene.finished,
    eigenvalues: session.eigenvalues,
    shift: shift === 0 && session.settings.shift === "none" ? undefined : shift,
    width,
    onShift: canSteerShift(scope, session) && !session.isOver ? (shift): void => scope.steer({ shift }) : undefined,
  });
};

export function canSteerShift(scope: EigenScope, { settings }: Session): boolean {
  return scope.shown.controls.has("steer") && settings.method === "qr";
}

export const shiftField: Panel = (scope, session) => {
  const sweep = (event: Event): void => {
    event.preventDefault();
    const text = (event.target as Element).closest("form")?.querySelector("input")?.value ?? "";
    let shift = 0;
    const read = (): void => {
      if (!text.trim()) throw failure("empty", "Type the next sweep’s shift first.");
      shift = numberFrom(text);
    };
    if (!session.isOver && scope.attempt(read)) scope.steer({ shift });
  };
  return html`<form class="row steering" @submit=${sweep}>
    <label>Your shift<input type="text" size="9" autocomplete="off"></label>
    ${button("Sweep", sweep, !session.isOver)}
    ${scope.shown.views.has("number-line") ? html`<span class="aside">or drag on the line</span>` : nothing}
  </form>`;
};

export const geometryPanel: Panel = (_, { shape, now }, { width }) =>
  shape && geometry({ ...shape, basis: now.basis, width });

export const workingPanel: Panel = (_, { now, settings }, { digits }) => working(now.scene, settings.shift, digits);

export const resultsPanel: Panel = (_, { now, matrix, isOver }) => {
  const { spectrum } = now;
  if (spectrum instanceof Error) return html`<p class="problem" role="alert">${spectrum.message}</p>`;
  return results({
    spectrum,
    labels: matrix.labels,
    bounds: isOver ? undefined : now.intervals,
    accuracy: now.accuracy,
  });
};
