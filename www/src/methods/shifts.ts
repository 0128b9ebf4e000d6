// The shift's name and switches, for each form of QR that has one.

import { html, nothing } from "lit";
import type { Shift } from "../api/types.js";
import { type Option, segments, toggle } from "../views/controls/inputs.js";
import type { Cure, Switchboard } from "./method.js";

export const SHIFT_NAMES: Record<Shift, string> = {
  none: "no shift",
  simple: "simple shift",
  wilkinson: "Wilkinson shift",
};

export const USE_WILKINSON: Cure = {
  label: "Use the Wilkinson shift",
  advice: "The Wilkinson shift cures this.",
  settings: { shift: "wilkinson" },
};

const RULES: Option<Shift>[] = [
  ["simple", "Simple"],
  ["wilkinson", "Wilkinson"],
];

export function shiftSwitches({ settings, controls, lastShift, change }: Switchboard): unknown {
  if (!controls.has("shift") && !controls.has("shift-switch")) return undefined;
  return html`<span class="named">
    ${toggle("Shift", settings.shift !== "none", (isOn) => change({ shift: isOn ? lastShift : "none" }))}
    ${controls.has("shift") ? segments("Kind of shift", RULES, settings.shift, (shift) => change({ shift })) : nothing}
  </span>`;
}
