// The iterations so far, with the latest in view.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { TABLE_FORMS, type Table } from "../../share/table.js";
import { button } from "../controls/inputs.js";
import { cell, whole } from "../format.js";
import { withLocalState } from "../local-state.js";
import type { Look } from "../look.js";

/** More cells than this could not be laid out in every frame, so the middle of a long table is left to the exports. */
const MOST_CELLS = 600;
const FIRST_ROWS = 12;

interface Copied {
  status?: string;
  /** To be copied by hand, where the browser refuses. */
  text?: string;
}

export const iterationTable = withLocalState<{ table: Table; look: Look }, Copied>(
  {},
  ({ table, look }, copied, update) => {
    const { columns, rows } = table;
    const digits = Math.max(look.digits, 5);
    const kept = Math.max(4, Math.floor(MOST_CELLS / columns.length) - FIRST_ROWS);
    const shown =
      rows.length > FIRST_ROWS + kept ? [...rows.slice(0, FIRST_ROWS), undefined, ...rows.slice(-kept)] : rows;
    const line = (row?: Table["rows"][number]): TemplateResult =>
      html`<tr><th scope="row">${row ? whole(row[0] ?? 0) : "⋮"}</th>
      ${row?.slice(1).map((x) => html`<td>${x === undefined ? "" : cell(x, digits)}</td>`)}</tr>`;
    const showLatest = (scroller?: Element): void =>
      queueMicrotask(() => scroller?.scrollTo({ top: scroller.scrollHeight }));
    const copy = async (form: keyof typeof TABLE_FORMS): Promise<void> => {
      const text = TABLE_FORMS[form](table, digits);
      try {
        await navigator.clipboard.writeText(text);
        update({ status: `Copied as ${form}.`, text: undefined });
      } catch {
        update({ status: "The browser would not copy it. Here it is:", text });
      }
    };
    return html`<div class="title">The iterations so far ${table.note ? html`<small>${table.note}</small>` : nothing}</div>
    <div class="scroller iterations" tabindex="0" role="group" aria-label="The iterations so far" ${ref(showLatest)}
      .style=${`max-height:${((look.height ?? 330) - (table.note ? 96 : 76)) / 15}em`}><table>
      <thead><tr>${columns.map(({ text }) => html`<th scope="col">${text}</th>`)}</tr></thead>
      <tbody>${shown.map(line)}</tbody>
    </table></div>
    <div class="row copies">Copy as
      ${(Object.keys(TABLE_FORMS) as (keyof typeof TABLE_FORMS)[]).map((form) => button(form, () => copy(form)))}
      <span class="aside" role="status">${copied.status}</span>
    </div>
    ${copied.text ? html`<div class="editor"><textarea readonly aria-label="The table as text" .value=${copied.text}></textarea></div>` : nothing}`;
  },
);
