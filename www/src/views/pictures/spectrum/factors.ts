// M = V Λ Vᵀ, as pictures.

import { html, type TemplateResult } from "lit";
import type { Matrix, Spectrum } from "../../../api/types.js";
import { type Range, UNIT_RANGE } from "../../colour.js";
import { matrixView } from "../matrix/index.js";
import type { Solved } from "./solved.js";

const SIGN_ROOM = 26;
/** The narrowest cell that holds three digits. */
const DIGIT_ROOM = 37;

function factorsOf({ values, vectors }: Spectrum): Matrix[] {
  const n = values.length;
  const [v, lambda, transposed] = [0, 1, 2].map(() => new Float64Array(n * n));
  for (const [j, vector] of vectors.entries()) {
    transposed.set(vector, j * n);
    lambda[j * n + j] = values[j];
    for (let i = 0; i < n; i++) v[i * n + j] = vector[i];
  }
  return [v, lambda, transposed].map((data) => ({ rows: n, cols: n, data }));
}

export function factors({ matrix, spectrum, look, keep }: Solved): TemplateResult {
  const [v, lambda, transposed] = keep("factors", () => factorsOf(spectrum));
  const widthOf = (across: number): number => (look.width - SIGN_ROOM * Math.min(across, 3)) / across;
  // As many to a row as keep their digits. A matrix too large for digits loses nothing by being small.
  const columns =
    [4, 2, 1].find((across) => widthOf(across) >= Math.max(120, DIGIT_ROOM * matrix.rows)) ??
    (look.width >= 560 ? 4 : 2);
  const width = widthOf(columns);
  const picture = (sign: string, name: string, note: string, cells: Matrix, range: Range): TemplateResult =>
    html`<span class="sign" aria-hidden="true">${sign}</span><div>
      <div class="title">${name} <small>${note}</small></div>
      ${matrixView({ ...look, name, cells, range, width, isBare: true })}
    </div>`;
  return html`<div class="equation across-${columns}">
    ${picture("", "M", "", matrix, look.range)}
    ${picture("=", "V", "eigenvectors", v, UNIT_RANGE)}
    ${picture("×", "Λ", "eigenvalues", lambda, look.range)}
    ${picture("×", "Vᵀ", "", transposed, UNIT_RANGE)}
  </div>`;
}
