// The middle of <eigen-scope>: the sentence, the buttons, the counters, and why a run is stuck.

import { html, nothing } from "lit";
import type { Caption } from "../../methods/method.js";
import { button, menu, type Option, toggle } from "../../views/controls/inputs.js";
import { scrubber } from "../../views/controls/scrubber.js";
import { speedSlider, transportButtons } from "../../views/controls/transport.js";
import { count, whole } from "../../views/format.js";
import type { Look } from "../../views/look.js";
import type { Parts } from "./parts.js";

const DIGITS = [2, 3, 4, 6, 8, 12, 16];

function sentence({ method, stage, transport }: Parts, look: Look): Caption {
  const { mode } = transport.player;
  const told = method.caption(stage, look);
  const found = `${whole(stage.scene.finished.length)} of ${count(stage.session.engine.order, "eigenvalue")} found`;
  if (mode === "finishing" || mode === "seeking") return [told[0], `Working at full speed: ${found}.`];
  if (mode === "halted") return ["Halted", `Unconverged, with ${found}. The run can go on from here.`];
  return told;
}

function timeline({ stage: { session, scene }, transport }: Parts): unknown {
  const { index, frontier } = scene;
  return scrubber({
    ...session.now.marks,
    index,
    length: frontier,
    reduction: session.reflections,
    onSeek: transport.goTo,
  });
}

function diagnosis({ method, stage, desk, transport }: Parts): unknown {
  const stall = stage.session.stall(transport.player.isBusy);
  if (!stall || !method.diagnose) return nothing;
  const { sentence, cure } = method.diagnose(stall);
  return html`<div class="row stall"><p>${sentence}</p>${button(cure.label, () => desk.cure(cure.settings))}</div>`;
}

export function drawProgress(parts: Parts, look: Look): unknown {
  const { method, stage, controls, desk, transport } = parts;
  const { player } = transport;
  const [heading, text] = sentence(parts, look);
  // Beside the scrubber, counters that grow would make it shrink under the pointer.
  const isCrowded = controls.has("scrubber");
  const status = html`<div class="row status">
    ${controls.has("speed") ? speedSlider(player) : nothing}
    ${displayOptions(parts, look)}
    <span class="counters">${method.counters(stage)}</span>
  </div>`;
  return html`<p class="caption" part="caption" aria-live=${player.isBusy ? "off" : "polite"}
      ><b>${heading}</b> · ${text}</p>
    <div class="row transport">
      ${transportButtons(transport)}
      ${controls.has("scrubber") ? timeline(parts) : nothing}
      ${isCrowded ? nothing : status}
    </div>
    ${isCrowded ? status : nothing}
    ${desk.refusal ? html`<p class="problem" part="error" role="alert">${desk.refusal}</p>` : nothing}
    ${desk.remark && !player.isBusy ? html`<p class="stall remark" role="status">${desk.remark}</p>` : nothing}
    ${diagnosis(parts)}`;
}

function displayOptions({ controls, stage, desk, setDigits }: Parts, { digits }: Look): unknown {
  const options = [...new Set([...DIGITS, digits])].sort((a, b) => a - b).map((n): Option<string> => [`${n}`, `${n}`]);
  return html`
    ${controls.has("digits") ? menu("Digits", options, `${digits}`, setDigits) : nothing}
    ${controls.has("basis") ? toggle("Show V", desk.showsBasis ?? stage.views.has("basis"), desk.showBasis) : nothing}`;
}
