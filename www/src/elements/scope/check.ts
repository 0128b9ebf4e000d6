// The panel in which a reader's own work is checked.

import { html, nothing } from "lit";
import type { Verdict } from "../../api/check.js";
import { verdictOn } from "../../methods/homework.js";
import { METHODS } from "../../methods/index.js";
import type { Panel } from "../../methods/method.js";
import { explain } from "../../methods/verdict.js";
import type { Session } from "../../player/session.js";
import { rangeOf } from "../../views/colour.js";
import { button } from "../../views/controls/inputs.js";
import { recounted } from "../../views/format.js";
import type { Look } from "../../views/look.js";
import { equation, SIGN_WIDTH, type Term } from "../../views/pictures/equation.js";
import { clamp, fieldValue } from "../../views/pointer.js";
import { choicesText } from "../attributes.js";
import type { Desk } from "./desk.js";

function check(session: Session, desk: Desk, triesOthers: boolean): void {
  const verdict = verdictOn(desk.work, session, triesOthers);
  const isOwn = verdict instanceof Error || verdict.method === session.settings.method;
  if (!(verdict instanceof Error) && verdict.kind !== "vague") {
    const choices = choicesText(verdict.choices ?? (isOwn ? session.now.choices : [])) || null;
    desk.change({ method: verdict.method, ...verdict.settings }, { choices, step: verdict.index });
  }
  desk.set({ checked: { verdict, isOwn } });
}

function comparison({ theirs, ours, marked, digits }: Verdict, look: Look): unknown {
  const width = Math.min((look.width - SIGN_WIDTH) / 2, 90 * ours.cols);
  const shared = { width, digits: clamp(digits, 4, 7), range: rangeOf(ours), marks: { flagged: marked } };
  const terms: Term[] = [
    { ...shared, title: "Yours", name: "Yours", cells: theirs },
    { ...shared, title: "Ours", name: "Ours", cells: ours },
  ];
  return equation(terms, look, Math.min(26 * ours.rows, width * (ours.cols > 1 ? 1 : 4)));
}

function outcome({ checked }: Desk, look: Look): unknown {
  if (!checked) return nothing;
  const { verdict, isOwn } = checked;
  if (verdict instanceof Error) return html`<p class="problem" part="error">${recounted(verdict, look)}</p>`;
  const [heading, sentences] = explain(verdict, look);
  const switched = isOwn ? "" : `The figure now shows the method that fits best: ${METHODS[verdict.method].title}.`;
  return html`<p class="verdict"><b>${heading}.</b> ${sentences} ${switched}</p>`;
}

export function checkPanel(session: Session, desk: Desk, triesOthers: boolean): Panel {
  const submit = (): void => check(session, desk, triesOthers);
  const onInput = (event: Event): void => {
    desk.work = fieldValue(event);
  };
  const onKey = (event: KeyboardEvent): unknown =>
    event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit();
  return (look) => {
    const verdict = desk.checked?.verdict;
    const isShown = verdict && !(verdict instanceof Error) && verdict.kind !== "vague";
    return html`<div class="title">Check my work <small>a matrix or vector that you worked out from this matrix</small></div>
      <div class="row editor check">
        <textarea aria-label="Your work" rows="3" wrap="off" spellcheck="false" autocapitalize="off"
          placeholder="Any one step, row by row, to as many digits as you have" .value=${desk.work} @input=${onInput} @keydown=${onKey}></textarea>
        ${button("Check", submit, true, "main")}
      </div>
      <div role="status">${outcome(desk, look)}</div>
      ${isShown ? comparison(verdict, look) : nothing}`;
  };
}
