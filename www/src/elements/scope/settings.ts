// The top of <eigen-scope>: the method's switches, and the choice of matrix. A part with nothing to show is undefined.

import { html, nothing } from "lit";
import { CHIEF_METHODS, GENERAL_METHOD, METHOD_NAMES, METHODS } from "../../methods/index.js";
import type { Settings } from "../../player/settings.js";
import { editor } from "../../views/controls/editor.js";
import { EXAMPLES, exampleMenu } from "../../views/controls/examples.js";
import { button, named, type Option, segments, select } from "../../views/controls/inputs.js";
import { problemView } from "../../views/controls/problem.js";
import type { Look } from "../../views/look.js";
import { type Score, tally } from "../../views/pictures/tally.js";
import { type Parts, SWITCHES } from "./parts.js";
import { scoreName } from "./scores.js";

const HOMEWORK_ORDER = 5;
const titled = (name: Settings["method"]): Option<Settings["method"]> => [name, METHODS[name].title];
const OTHERS = METHOD_NAMES.filter((name) => !CHIEF_METHODS.includes(name)).map(titled);

function methodSwitch({ stage, controls, desk }: Parts): unknown {
  if (!controls.has("method") && !controls.has("any-method")) return undefined;
  const { method } = stage.session.settings;
  const isChief = CHIEF_METHODS.includes(method);
  const choose = (method: string): void => desk.change({ method: method as Settings["method"] });
  const others = select(
    "Other methods",
    [["", "More…"], ...OTHERS],
    isChief ? "" : method,
    choose,
    isChief ? "more" : "more on",
  );
  return named("Method", [
    segments("Method", CHIEF_METHODS.map(titled), method, choose),
    controls.has("any-method") || !isChief ? others : nothing,
  ]);
}

export function switches(parts: Parts): unknown {
  const { method, stage, controls, desk } = parts;
  const [{ settings, engine }, { lastShift, change, changeTyped }] = [stage.session, desk];
  const row = [
    methodSwitch(parts),
    ...method.switches({ settings, order: engine.order, controls, lastShift, change, changeTyped }),
  ];
  return row.some(Boolean) ? row.map((control) => control || nothing) : undefined;
}

export function chooser({ source, desk, controls, method }: Parts, shown = controls): unknown {
  if (!shown.has("example") && !shown.has("edit")) return undefined;
  const hasGeneral = controls.has("any-method") || method.finds !== "spectrum";
  return html`<span class="row matrices">
    ${shown.has("example") ? exampleMenu(source, desk.followMatrix, hasGeneral) : nothing}
    ${shown.has("edit") ? button("Your matrix", desk.toggleEditor, true, "edit", desk.isEditing) : nothing}
  </span>`;
}

/** A symmetric example's line is about the symmetric methods. */
export function watch({ source, controls, method, stage }: Parts): unknown {
  const { matrix } = stage.session;
  const isHomework =
    !source.example && matrix.rows <= HOMEWORK_ORDER && controls.has("any-method") && method.unit === "sweep";
  const line = isHomework
    ? "This is QR as computers do it. The QR iteration of most homework is Plain QR, under “More”."
    : controls.has("example") &&
      (source.asymmetry || method.finds === "spectrum") &&
      EXAMPLES[source.example?.name ?? ""]?.[1];
  return line ? html`<p class="aside watch">${line}</p>` : undefined;
}

/** What was assumed in reading the matrix, and why the method changed with it. */
export function notes({ source, desk, stage }: Parts): unknown {
  const hasSwitched = desk.awaited && source.asymmetry && stage.session.settings.method === GENERAL_METHOD;
  const switched = "This matrix is not symmetric, so it runs by Francis’s form of QR.";
  const lines = [...source.notes, ...(hasSwitched ? [switched] : [])];
  if (lines.length === 0) return undefined;
  return html`<p class="aside notes" role="status">${lines.join(" ")}</p>`;
}

/** A matrix on its way in. */
export function intake({ source, desk, controls, stage, offer }: Parts, look: Look): unknown {
  // A refused matrix is drawn, and must not be pushed out of sight by its own text.
  const [problem, isDrawn] = [problemView({ ...offer, source, look }), source.problem?.matrix];
  return html`${isDrawn ? problem : nothing}${desk.isEditing && controls.has("edit") ? editor(source, stage.session.matrix, desk.takeNewMatrix) : nothing}
    ${source.isReading ? html`<p class="stall" role="status">Reading…</p>` : nothing}
    ${isDrawn ? nothing : problem}`;
}

export function scores({ stage: { session }, controls, desk, transport }: Parts): unknown {
  // Where this same run once stopped says nothing while it is on screen somewhere else.
  const isStale = ({ name, isConverged }: Score): boolean =>
    !isConverged && name === scoreName(session) && transport.player.mode !== "halted";
  const list = desk.scores.list(session).filter((score) => !isStale(score));
  return list.length > 0 && SWITCHES.some((name) => controls.has(name)) ? tally(list, scoreName(session)) : undefined;
}
