// A method's settings to and from the attributes of the same names.

import { METHOD_NAMES, METHODS, usualSettings } from "../methods/index.js";
import type { Settings } from "../player/settings.js";
import { type Attribute, flag, oneOf, PIVOTS, SHIFTS } from "./attributes.js";

export const SETTINGS = ["method", "shift", "implicit", "pivot"] as const;
type Attributes = Record<(typeof SETTINGS)[number], Attribute>;

export function settingsIn(given: Attributes): Settings {
  const usual = usualSettings(oneOf("method", given.method, METHOD_NAMES, "qr"));
  return {
    method: usual.method,
    shift: oneOf("shift", given.shift, SHIFTS, usual.shift),
    implicit: flag("implicit", given.implicit, usual.implicit),
    pivot: oneOf("pivot", given.pivot, PIVOTS, usual.pivot),
  };
}

/** What is unusual is kept even if this method ignores it, since the reader may switch back. */
export function settingsText(settings: Settings): Attributes {
  const usual = usualSettings(settings.method);
  // Authors most often change these two, so a snippet spells them out.
  const isSpelled = (name: string): boolean =>
    name === "method" || (name === "shift" && name in METHODS[settings.method].defaults);
  const text = (name: keyof Attributes): Attribute =>
    isSpelled(name) || settings[name] !== usual[name] ? settings[name] : null;
  return Object.fromEntries(SETTINGS.map((name) => [name, text(name)])) as Attributes;
}
