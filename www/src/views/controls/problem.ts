// Why a matrix was refused, and the ways forward that there are.

import { html, nothing } from "lit";
import type { Matrix } from "../../api/types.js";
import type { Source } from "../../player/source.js";
import { rangeOf } from "../colour.js";
import type { Look } from "../look.js";
import { type MatrixPicture, matrixView } from "../pictures/matrix/index.js";
import { mirrored } from "../pictures/matrix/marks.js";
import { button } from "./inputs.js";

const PRICE =
  "The left inverse is (MᵀM)⁻¹Mᵀ. Forming MᵀM squares the condition number, and eigenvalues of MᵀM below n ε times its largest are dropped.";

interface Offer {
  source: Source;
  look: Look;
  /** Called when one of the offers has given a new matrix. */
  onTaken?: () => void;
}

function picture(name: string, cells: Matrix, look: Look, more?: Partial<MatrixPicture>): unknown {
  const width = Math.min(look.width - 30, 380);
  return html`<div><div class="title">${name}</div>
    ${matrixView({ ...look, name, cells, range: rangeOf(cells), width, ...more })}</div>`;
}

export function problemView({ source, look, onTaken }: Offer): unknown {
  if (!source.problem) return nothing;
  const { error, matrix, input, inverse } = source.problem;
  const retry = (label: string, offer: () => boolean): unknown => button(label, () => offer() && onTaken?.());
  const isLopsided = matrix && error.code === "not-symmetric";
  const canInvert = isLopsided || (matrix && error.code === "not-square" && matrix.rows > matrix.cols);
  const ringed = isLopsided ? mirrored(error.row ?? 0, error.col ?? 0) : [];
  // An author may give such a matrix on purpose, and that is nothing to announce as the page loads.
  const isExhibit = canInvert && !source.matrix;

  return html`<div class="problem" part="error">
    <p role=${isExhibit ? nothing : "alert"}>${error.message}</p>
    <div class="row">
      ${isLopsided ? retry("Use (M + Mᵀ)/2", () => source.symmetrise(matrix)) : nothing}
      ${canInvert ? button("Show the left inverse", () => source.invert(matrix)) : nothing}
      ${error.extraColumns && input ? retry("Drop the extra columns", () => source.offer(input, { dropExtraColumns: true })) : nothing}
      ${source.matrix ? button("Dismiss", () => source.dismiss()) : nothing}
    </div>
    ${
      canInvert
        ? html`<div class="pictures">
          ${picture("As read", matrix, look, { marks: { ringed }, colLabels: matrix.labels })}
          ${inverse && !(inverse instanceof Error) ? picture("Left inverse", inverse, look) : nothing}
        </div>`
        : nothing
    }
    ${inverse instanceof Error ? html`<p role="alert">${inverse.message}</p>` : nothing}
    ${inverse ? html`<p class="aside">${PRICE}</p>` : nothing}
  </div>`;
}
