// The top of <eigen-scope>: the method's switches, and the choice of matrix.

import { html, nothing } from "lit";
import { METHOD_NAMES, METHODS } from "../../methods/index.js";
import type { Settings } from "../../player/settings.js";
import { editor } from "../../views/controls/editor.js";
import { EXAMPLES, exampleMenu } from "../../views/controls/examples.js";
import { button, named, type Option, segments } from "../../views/controls/inputs.js";
import { problemView } from "../../views/controls/problem.js";
import type { Look } from "../../views/look.js";
import { type Parts, SWITCHES } from "./parts.js";

const TITLES = METHOD_NAMES.map((name): Option<Settings["method"]> => [name, METHODS[name].title]).reverse();

function switches({ method, stage, controls, desk }: Parts): unknown[] {
  const [{ settings }, { lastShift, change }] = [stage.session, desk];
  return [
    controls.has("method") &&
      named(
        "Method",
        segments("Method", TITLES, settings.method, (method) => change({ method })),
      ),
    ...method.switches({ settings, controls, lastShift, change }),
  ].map((control) => control || nothing);
}

export function drawSettings(parts: Parts, look: Look): unknown {
  const { source, desk, controls, stage } = parts;
  const watch = controls.has("example") && EXAMPLES[source.example?.name ?? ""]?.[1];
  const hasChooser = controls.has("example") || controls.has("edit");
  const hasSwitches = SWITCHES.some((name) => controls.has(name));
  const chooser = html`<div class="row bar">
    <span class="row">
      ${controls.has("example") ? exampleMenu(source, desk.change) : nothing}
      ${controls.has("edit") ? button("Edit", desk.toggleEditor, true, "edit", desk.isEditing) : nothing}
    </span>
    ${watch ? html`<p class="aside watch">${watch}</p>` : nothing}
  </div>`;
  return html`
    ${hasSwitches ? html`<div class="row bar">${switches(parts)}</div>` : nothing}
    ${hasChooser ? chooser : nothing}
    ${desk.isEditing && controls.has("edit") ? editor(source, stage.session.matrix, desk.takeNewMatrix) : nothing}
    ${source.isReading ? html`<p class="stall" role="status">Reading…</p>` : nothing}
    ${problemView({ source, look, onTaken: desk.takeNewMatrix })}
    ${source.notes.length > 0 ? html`<p class="aside notes">${source.notes.join(" ")}</p>` : nothing}`;
}
