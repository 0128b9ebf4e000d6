// The top of <eigen-scope>: the method's switches, and the choice of matrix.

import { html, nothing } from "lit";
import type { Session } from "../../player/session.js";
import { editor } from "../../views/editor.js";
import { EXAMPLES, exampleMenu } from "../../views/examples.js";
import { button, type Option, segments, toggle } from "../../views/inputs.js";
import type { Look } from "../../views/look.js";
import { problemView } from "../../views/problem.js";
import type { EigenScope } from "./index.js";

const METHODS: Option<"jacobi" | "qr">[] = [
  ["jacobi", "Jacobi"],
  ["qr", "QR"],
];
const RULES: Option<"simple" | "wilkinson">[] = [
  ["simple", "Simple"],
  ["wilkinson", "Wilkinson"],
];
const ORDERS: Option<"largest" | "cyclic">[] = [
  ["largest", "Largest"],
  ["cyclic", "Cyclic"],
];

export const SWITCHES = ["method", "shift", "shift-switch", "implicit", "pivot"] as const;

function switches(scope: EigenScope, { settings }: Session): unknown[] {
  const { controls } = scope.shown;
  const { rule } = scope.desk;
  const [isQr, isShifted] = [settings.method === "qr", settings.shift !== "none"];
  const named = (name: string, control: unknown): unknown => html`<span class="named">${name}${control}</span>`;
  return [
    controls.has("method") &&
      named(
        "Method",
        segments("Method", METHODS, settings.method, (method) => scope.change({ method })),
      ),
    isQr &&
      (controls.has("shift") || controls.has("shift-switch")) &&
      html`<span class="named">
        ${toggle("Shift", isShifted, (isOn) => scope.change({ shift: isOn ? rule : "none" }))}
        ${controls.has("shift") ? segments("Kind of shift", RULES, settings.shift, (shift) => scope.change({ shift })) : nothing}
      </span>`,
    isQr && controls.has("implicit") && toggle("Implicit", settings.implicit, (implicit) => scope.change({ implicit })),
    !isQr &&
      controls.has("pivot") &&
      named(
        "Pivot",
        segments("Pivot", ORDERS, settings.pivot, (pivot) => scope.change({ pivot })),
      ),
  ].map((control) => control || nothing);
}

export function takeNewMatrix(scope: EigenScope): void {
  // The box is about to go, and the focus must not fall out of the figure with it.
  if (scope.desk.isEditing) scope.renderRoot.querySelector<HTMLElement>(".edit")?.focus();
  scope.desk.isEditing = false;
  scope.change();
}

export function drawSettings(scope: EigenScope, session: Session, look: Look): unknown {
  const { source, desk, shown } = scope;
  const { controls } = shown;
  const onTaken = (): void => takeNewMatrix(scope);
  const openOrClose = (): void => {
    desk.isEditing = !desk.isEditing;
    source.dismiss();
  };
  const watch = controls.has("example") && EXAMPLES[source.example?.name ?? ""]?.[1];
  const hasChooser = controls.has("example") || controls.has("edit");
  const hasSwitches = SWITCHES.some((name) => controls.has(name));
  const chooser = html`<div class="row bar">
    <span class="row">
      ${controls.has("example") ? exampleMenu(source, () => scope.change()) : nothing}
      ${controls.has("edit") ? button("Edit", openOrClose, true, "edit", desk.isEditing ?? false) : nothing}
    </span>
    ${watch ? html`<p class="aside watch">${watch}</p>` : nothing}
  </div>`;
  return html`
    ${hasSwitches ? html`<div class="row bar">${switches(scope, session)}</div>` : nothing}
    ${hasChooser ? chooser : nothing}
    ${desk.isEditing && controls.has("edit") ? editor(source, session.matrix, onTaken) : nothing}
    ${source.isReading ? html`<p class="stall" role="status">Reading…</p>` : nothing}
    ${problemView({ source, look, onTaken })}
    ${source.notes.length > 0 ? html`<p class="aside notes">${source.notes.join(" ")}</p>` : nothing}`;
}
