// What the parts of <eigen-scope> are drawn from.

import type { Method, Panels, Stage } from "../../methods/method.js";
import type { Source } from "../../player/source.js";
import type { Offer } from "../../views/controls/problem.js";
import { BUTTONS, type Transport } from "../../views/controls/transport.js";
import type { Desk } from "./desk.js";

export const SWITCHES = [
  "method",
  "any-method",
  "shift",
  "shift-switch",
  "implicit",
  "pivot",
  "signs",
  "exceptional",
  "start",
  "sigma",
  "norm",
] as const;
export const CONTROLS = [
  ...SWITCHES,
  ...(["example", "edit", "steer", "digits", "index-base", "basis"] as const),
  ...BUTTONS,
  ...(["scrubber", "speed", "step-by"] as const),
];
export type Control = (typeof CONTROLS)[number];

export interface Parts {
  method: Method;
  stage: Stage;
  panels: Panels;
  controls: ReadonlySet<Control>;
  source: Source;
  offer: Omit<Offer, "source" | "look">;
  desk: Desk;
  transport: Transport;
  /** Changes how the run looks, and keeps it. */
  restyle: (attribute: "digits" | "index-base", value: string) => void;
}

export function hasResults({ stage: { views, session }, transport }: Parts): boolean {
  return views.has("results") && session.hasRested && (session.isOver || transport.player.mode === "halted");
}
