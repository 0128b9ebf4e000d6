// The determinant and the condition number, with what they mean.

import { html, type TemplateResult } from "lit";
import { denoisedValues } from "../../../api/spectrum.js";
import { orRefusal } from "../../../player/keep.js";
import { number } from "../../format.js";
import { clamp } from "../../pointer.js";
import type { Solved } from "./solved.js";

const SINGULAR = "One is zero, to working precision, so M has no inverse.";

function meaning(condition: number): string {
  const lost = Math.round(Math.log10(condition));
  if (lost >= 15) return "Solving Mx = b can lose every digit.";
  return lost < 1 ? "Solving Mx = b is safe." : `Solving Mx = b can lose about ${lost} of its 16 digits.`;
}

export function numbers({ spectrum }: Solved): TemplateResult {
  const determinant = orRefusal(() => spectrum.determinant());
  const condition = spectrum.conditionNumber();
  // The smallest eigenvalue, and so the product, is known only to about this many digits.
  const digits = clamp(Math.floor(16 - Math.log10(condition)), 3, 8);
  const isSingular = denoisedValues(spectrum).includes(0);
  const isLost = determinant instanceof Error || !Number.isFinite(determinant) || (determinant === 0 && !isSingular);
  return html`<dl class="facts">
    <div><dt>Determinant</dt>
      <dd><output class="determinant" aria-live="off">${isLost ? "out of range" : number(determinant, digits)}</output>
        <span class="aside">The product of the eigenvalues${isLost ? ", which a double cannot hold" : ""}.</span></dd></div>
    <div><dt>Condition number</dt>
      <dd><output class="condition" aria-live="off">${number(condition, 5)}</output>
        <span class="aside">The largest eigenvalue over the smallest, in size. ${isSingular ? SINGULAR : meaning(condition)}</span></dd></div>
  </dl>`;
}
