// Matrices side by side, each under its name, as a book sets out a product.

import { html, nothing, type TemplateResult } from "lit";
import type { Look } from "../look.js";
import { type MatrixPicture, matrixView } from "./matrix/index.js";

/** Beside each term but the first. */
export const SIGN_WIDTH = 22;
/** Above and below its cells. */
export const TERM_MARGIN = 44;

export interface Term extends Partial<MatrixPicture> {
  /** What stands before it. */
  sign?: string;
  title: string;
  name: string;
  width: number;
}

/** A term without cells is an empty frame, which keeps its place until there is something to put there. */
export function equation(terms: Term[], look: Look, sheetHeight: number): TemplateResult {
  const term = ({ sign, title, cells, ...picture }: Term, at: number): TemplateResult => html`
    ${at > 0 ? html`<span class="sign" aria-hidden="true">${sign}</span>` : nothing}
    <div .style=${`width:${picture.width / 15}em`}><div class="title">${title}</div>
      ${
        cells
          ? matrixView({ ...look, ...picture, cells, sheetHeight, isBare: true })
          : html`<div class="blank" .style=${`height:${sheetHeight / 15}em`}></div>`
      }
    </div>`;
  return html`<div class="terms">${terms.map(term)}</div>`;
}
