// The middle of <eigen-scope>: the sentence, the buttons, the counters, and why a run is stuck.

import { html, nothing } from "lit";
import type { Session } from "../../player/session.js";
import { caption } from "../../views/caption.js";
import { count, whole } from "../../views/format.js";
import { button, menu, type Option, toggle } from "../../views/inputs.js";
import { scrubber } from "../../views/scrubber.js";
import { explainStall } from "../../views/stall.js";
import { speedSlider, transportButtons } from "../../views/transport.js";
import type { EigenScope } from "./index.js";

const DIGITS = [2, 3, 4, 6, 8, 12, 16];

function sentence(scope: EigenScope, { now, settings, engine }: Session): [heading: string, text: string] {
  const { mode } = scope.player;
  const told = caption(now.scene, settings, engine.order);
  const found = `${whole(now.scene.finished.length)} of ${count(engine.order, "eigenvalue")} found`;
  if (mode === "finishing" || mode === "seeking") return [told[0], `Working at full speed: ${found}.`];
  if (mode === "halted") return ["Halted", `Unconverged, with ${found}. The run can go on from here.`];
  return told;
}

function counters({ now: { scene }, settings, rival }: Session): string {
  const [rotations, sweeps] = [count(scene.rotations, "rotation"), count(Math.floor(scene.sweeps), "sweep")];
  if (rival) return `You: ${rotations} · largest pivot: ${rival.isOver ? whole(rival.now.scene.rotations) : "…"}`;
  if (settings.method === "jacobi") return scene.sweeps < 1 ? rotations : `${sweeps} · ${rotations}`;
  return `${scene.reflections > 0 ? `${count(scene.reflections, "reflection")} · ` : ""}${sweeps} · ${rotations}`;
}

function timeline(scope: EigenScope, session: Session): unknown {
  const { scene, marks } = session.now;
  const onSeek = (index: number): void => scope.goTo(index);
  return scrubber({ ...marks, index: scene.index, length: scene.frontier, reduction: session.reflections, onSeek });
}

export function drawProgress(scope: EigenScope, session: Session): unknown {
  const { player, desk, shown } = scope;
  const { controls } = shown;
  const [heading, text] = sentence(scope, session);
  const stall = session.stall(player.isBusy);
  const cure = button("Use the Wilkinson shift", () => {
    scope.renderRoot.querySelector<HTMLElement>(".buttons .main")?.focus();
    scope.change({ shift: "wilkinson" });
  });
  // Beside the scrubber, counters that grow would make it shrink under the pointer.
  const isCrowded = controls.has("scrubber");
  const status = html`<div class="row status">
    ${controls.has("speed") ? speedSlider(player) : nothing}
    ${displayOptions(scope)}
    <span class="counters">${counters(session)}</span>
  </div>`;
  return html`<p class="caption" part="caption" aria-live=${player.isBusy ? "off" : "polite"}
      ><b>${heading}</b> · ${text}</p>
    <div class="row transport">
      ${transportButtons(scope.transport(controls))}
      ${controls.has("scrubber") ? timeline(scope, session) : nothing}
      ${isCrowded ? nothing : status}
    </div>
    ${isCrowded ? status : nothing}
    ${desk.refusal ? html`<p class="problem" part="error" role="alert">${desk.refusal}</p>` : nothing}
    ${desk.remark && !player.isBusy ? html`<p class="stall remark" role="status">${desk.remark}</p>` : nothing}
    ${stall ? html`<div class="row stall"><p>${explainStall(stall)}</p>${cure}</div>` : nothing}`;
}

function displayOptions(scope: EigenScope): unknown {
  const { controls, views } = scope.shown;
  const digits = Number(scope.digits ?? 4);
  const options = [...new Set([...DIGITS, digits])].sort((a, b) => a - b).map((n): Option<string> => [`${n}`, `${n}`]);
  const showBasis = (isOn: boolean): void => {
    scope.desk.showsBasis = isOn;
    scope.requestUpdate();
  };
  return html`
    ${controls.has("digits") ? menu("Digits", options, `${digits}`, (n) => scope.setAttribute("digits", n)) : nothing}
    ${controls.has("basis") ? toggle("Show V", scope.desk.showsBasis ?? views.has("basis"), showBasis) : nothing}`;
}
