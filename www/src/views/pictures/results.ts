// The eigenvalues and eigenvectors, or after Halt the estimates with their error bounds.

import { html, nothing, type TemplateResult } from "lit";
import type { Accuracy, Intervals } from "../../api/insight.js";
import type { Spectrum } from "../../api/types.js";
import { button } from "../controls/inputs.js";
import { cell, number, precise } from "../format.js";
import { withLocalState } from "../local-state.js";
import type { Look } from "../look.js";

/** Rows to a page. A large run ends or halts in a frame that has little time left for laying them out. */
const pageLength = (order: number): number => (order > 100 ? 20 : 50);
/** Above this order a table of every component is too heavy to lay out, and only the first few show. */
const [WHOLE_VECTORS, FIRST_FEW] = [30, 8];

export interface Results {
  look: Look;
  spectrum: Spectrum;
  labels?: string[];
  /** Given if the run has not converged. */
  bounds?: Intervals;
  accuracy?: Accuracy;
}

export const results = withLocalState<Results, { page: number }>({ page: 0 }, (data, state, update) => {
  const { look, spectrum, labels, bounds } = data;
  const { values, vectors } = spectrum;
  const order = values.length;
  const length = pageLength(order);
  const components = Array.from({ length: order <= WHOLE_VECTORS ? order : FIRST_FEW }, (_, j) => j);
  const page = state.page * length < order ? state.page : 0;
  const shown = [...values.keys()].slice(page * length, (page + 1) * length);
  const radii =
    bounds && [...values.keys()].sort((i, j) => bounds.centres[i] - bounds.centres[j]).map((i) => bounds.radii[i]);

  const row = (i: number): TemplateResult => html`<tr>
    <th scope="row">λ<sub>${look.index(i)}</sub></th>
    <td class="value">${precise(values[i], bounds ? 7 : 13)}</td>
    ${radii ? html`<td class="bound">${boundText(radii[i], values)}</td>` : nothing}
    ${components.map((j) => html`<td>${cell(vectors[i][j], 5)}</td>`)}
  </tr>`;
  const turn = (label: string, to: number): TemplateResult =>
    button(label, () => update({ page: to }), to >= 0 && to * length < order);
  const title = bounds ? "Unconverged estimates" : "Eigenvalues and eigenvectors";

  return html`<div class="title ${bounds ? "now" : ""}">${title}</div>
    <div class="scroller" tabindex="0" role="group" aria-label=${title}><table>
      <thead><tr class="over">
        <td colspan=${bounds ? 3 : 2}></td><th scope="colgroup" colspan=${components.length}>its eigenvector, along the row</th>
      </tr><tr>
        <td></td><th scope="col" class="value">${bounds ? "estimate" : "eigenvalue"}</th>
        ${bounds ? html`<th scope="col">error at most</th>` : nothing}
        ${components.map((j) => html`<th scope="col">${labels?.[j] ?? look.index(j)}</th>`)}
      </tr></thead>
      <tbody>${shown.map(row)}</tbody>
    </table></div>
    ${order > length ? html`<div class="row">${turn(`Previous ${length}`, page - 1)}${turn(`Next ${length}`, page + 1)}</div>` : nothing}
    <p class="aside">${footnote(data)}${components.length < order ? ` Shown: the first ${FIRST_FEW} of ${order} components.` : ""}</p>`;
});

/** Rounded up, and never below the rounding that the steps themselves have made. */
function boundText(radius: number, values: Float64Array): string {
  const rounding = values.length * Number.EPSILON * Math.max(-values[0], values[values.length - 1]);
  return `± ${number((radius + rounding) * 1.05, 2)}`;
}

function footnote({ bounds, accuracy }: Results): unknown {
  if (bounds) return "Each range holds a true eigenvalue, and together they hold them all.";
  if (!accuracy) return "Measuring the residual…";
  return html`Measured, in units of rounding error: residual <b class="residual">${number(accuracy.residual, 2)}</b>
    <span class="formula">(‖MV − VΛ‖ / nε‖M‖)</span> and orthogonality <b>${number(accuracy.orthogonality, 2)}</b>
    <span class="formula">(‖VᵀV − I‖ / nε)</span>. Up to 10 is good.`;
}
