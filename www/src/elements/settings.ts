// A method's settings to and from the attributes of the same names.

import { METHOD_NAMES, METHODS, usualSettings } from "../methods/index.js";
import type { Settings } from "../player/settings.js";
import { exactText } from "../share/entries.js";
import { type Attribute, entriesIn, flag, oneOf, PIVOTS, refusal, SHIFTS } from "./attributes.js";

export const VECTOR_SETTINGS = ["start", "sigma", "norm"] as const;
export const SETTINGS = ["method", "shift", "implicit", "pivot", "signs", "exceptional", ...VECTOR_SETTINGS] as const;
export type Start = Attribute | ArrayLike<number>;
type Attributes = Record<Exclude<(typeof SETTINGS)[number], "start">, Attribute> & { start: Start };
type VectorSetting = (typeof VECTOR_SETTINGS)[number];

export const methodIn = (value: Attribute): Settings["method"] => oneOf("method", value, METHOD_NAMES, "qr");

export function vectorSettingsIn(given: Pick<Attributes, VectorSetting>): Pick<Settings, VectorSetting> {
  const [sigma = 0, ...others] = entriesIn("sigma", given.sigma, "a number") ?? [];
  if (others.length > 0) throw refusal("sigma", given.sigma, "a number");
  const start = entriesIn("start", given.start, "a number for each row, such as 1 0 0");
  return { start, sigma, norm: oneOf("norm", given.norm, ["length", "largest"], "length") };
}

export function settingsIn(given: Attributes): Settings {
  const usual = usualSettings(methodIn(given.method));
  return {
    method: usual.method,
    shift: oneOf("shift", given.shift, SHIFTS, usual.shift),
    implicit: flag("implicit", given.implicit, usual.implicit),
    pivot: oneOf("pivot", given.pivot, PIVOTS, usual.pivot),
    signs: oneOf("signs", given.signs, ["positive", "lapack"], usual.signs),
    exceptional: flag("exceptional", given.exceptional, usual.exceptional),
    ...vectorSettingsIn(given),
  };
}

export function asAttributes(settings: Partial<Settings>): Record<string, Attribute> {
  const { start, ...others } = settings;
  return "start" in settings ? { ...others, start: start?.map(exactText).join(" ") ?? null } : others;
}

/** What is unusual is kept even if this method ignores it, since the reader may switch back. */
export function settingsText(settings: Settings): Record<string, Attribute> {
  const [usual, all] = [usualSettings(settings.method), asAttributes(settings)];
  // Authors most often change these two, so a snippet spells them out.
  const isSpelled = (name: string): boolean =>
    name === "method" || (name === "shift" && name in METHODS[settings.method].defaults);
  return Object.fromEntries(
    SETTINGS.map((name) => [name, isSpelled(name) || settings[name] !== usual[name] ? all[name] : null]),
  );
}
