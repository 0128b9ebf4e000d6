// Why a matrix was refused, and the ways forward that there are.

import { html, nothing } from "lit";
import { leftInverse } from "../api/index.js";
import { symmetricPart } from "../api/insight.js";
import type { Matrix } from "../api/types.js";
import type { Problem, Source } from "../elements/source.js";
import { orRefusal } from "../player/keep.js";
import { rangeOf } from "./colour.js";
import { button } from "./inputs.js";
import { withLocalState } from "./local-state.js";
import type { Look } from "./look.js";
import { matrixView } from "./matrix/index.js";
import { mirrored } from "./matrix/marks.js";

const PRICE =
  "The left inverse is (MᵀM)⁻¹Mᵀ. Forming MᵀM squares the condition number, and eigenvalues of MᵀM below n ε times its largest are dropped.";

interface Offer {
  source: Source;
  look: Look;
  /** Called when one of the offers has given a new matrix. */
  onTaken?: () => void;
}

interface Inverted {
  of?: Problem;
  inverse?: Matrix | Error;
}

export const problemView = withLocalState<Offer, Inverted>({}, ({ source, look, onTaken }, inverted, update) => {
  const { problem } = source;
  if (!problem) return nothing;
  const { error, matrix, input } = problem;
  const retry = (label: string, offer: () => boolean): unknown => button(label, () => offer() && onTaken?.());
  const invert = (m: Matrix): void => update({ of: problem, inverse: orRefusal(() => leftInverse(m)) });
  const inverse = inverted.of === problem ? inverted.inverse : undefined;
  const isLopsided = matrix && error.code === "not-symmetric";
  const isTall = matrix && matrix.rows > matrix.cols;
  const ringed = isLopsided ? mirrored(error.row ?? 0, error.col ?? 0) : [];
  const picture = (name: string, cells: Matrix, more: object): unknown =>
    html`<div><div class="title">${name}</div>
      ${matrixView({ ...look, name, cells, range: rangeOf(cells), width: Math.min(look.width - 30, 380), ...more })}</div>`;

  return html`<div class="problem" part="error">
    <p role=${matrix && !source.matrix ? nothing : "alert"}>${error.message}</p>
    <div class="row">
      ${
        isLopsided
          ? retry("Use (M + Mᵀ)/2", () =>
              source.offer(symmetricPart(matrix), { note: "This is (M + Mᵀ)/2, not the M given." }),
            )
          : nothing
      }
      ${isLopsided || isTall ? button("Show the left inverse", () => invert(matrix)) : nothing}
      ${error.extraColumns && input ? retry("Drop the extra columns", () => source.offer(input, { dropExtraColumns: true })) : nothing}
      ${source.matrix ? button("Dismiss", () => source.dismiss()) : nothing}
    </div>
    ${
      isLopsided || isTall
        ? html`<div class="pictures">
            ${picture("As read", matrix, { marks: { ringed }, colLabels: matrix.labels })}
            ${inverse && !(inverse instanceof Error) ? picture("Left inverse", inverse, {}) : nothing}
          </div>
          ${inverse instanceof Error ? html`<p role="alert">${inverse.message}</p>` : nothing}
          ${inverse ? html`<p class="aside">${PRICE}</p>` : nothing}`
        : nothing
    }
  </div>`;
});
