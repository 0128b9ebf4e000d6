// What the parts of <eigen-scope> are drawn from.

import type { Method, Stage } from "../../methods/method.js";
import type { Source } from "../../player/source.js";
import { BUTTONS, type Transport } from "../../views/controls/transport.js";
import type { Desk } from "./desk.js";

export const SWITCHES = ["method", "shift", "shift-switch", "implicit", "pivot"] as const;
export const CONTROLS = [
  ...SWITCHES,
  ...(["example", "edit", "steer", "digits", "basis"] as const),
  ...BUTTONS,
  ...(["scrubber", "speed"] as const),
];
export type Control = (typeof CONTROLS)[number];

export interface Parts {
  method: Method;
  stage: Stage;
  controls: ReadonlySet<Control>;
  source: Source;
  desk: Desk;
  transport: Transport;
  setDigits: (digits: string) => void;
}
