// The counts of earlier runs on the same matrix, side by side.

import { html, type TemplateResult } from "lit";
import { brief, count } from "../format.js";

export interface Score {
  name: string;
  amount: number;
  unit: string;
  operations: number;
  isConverged: boolean;
}

export function tally(scores: Score[], current: string): TemplateResult {
  const most = Math.max(...scores.map(({ operations }) => operations), 1);
  const row = ({ name, amount, unit, operations, isConverged }: Score): TemplateResult =>
    html`<tr class=${name === current ? "current" : ""}>
      <th scope="row">${name}</th>
      <td>${count(amount, unit)}${isConverged ? "" : html` <span class="aside">unfinished</span>`}</td>
      <td class="share"><i .style=${`width:${(100 * operations) / most}%`}></i></td>
      <td class="cost">${brief(operations)} ops</td>
    </tr>`;
  return html`<table class="tally" aria-label="Runs on this matrix"><tbody>${scores.map(row)}</tbody></table>`;
}
