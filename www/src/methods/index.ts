// The one list of methods. Everything else looks them up here.

import type { Matrix } from "../api/types.js";
import { Session } from "../player/session.js";
import type { Settings } from "../player/settings.js";
import { francis } from "./francis/index.js";
import { jacobi } from "./jacobi.js";
import type { Method } from "./method.js";
import { plainQr } from "./plain-qr/index.js";
import { qr } from "./qr/index.js";
import { inverse, power, rayleigh } from "./vector/index.js";

export const METHODS: Record<Settings["method"], Method> = {
  qr,
  jacobi,
  "plain-qr": plainQr,
  power,
  inverse,
  rayleigh,
  francis,
};
export const METHOD_NAMES = Object.keys(METHODS) as Settings["method"][];

export const methodOf = ({ settings }: Session): Method => METHODS[settings.method];
export const nameOf = (settings: Settings): string => METHODS[settings.method].name(settings);

/** A setting that the method ignores takes the default of one that reads it. */
export function usualSettings(method: Settings["method"]): Settings {
  const defaults = [...Object.values(METHODS).reverse(), METHODS[method]].map((each) => each.defaults);
  return Object.assign({ method }, ...defaults);
}

export function startSession(matrix: Matrix, settings: Settings): Session {
  return new Session(matrix, settings, METHODS[settings.method]);
}

/** By their names in a race's `methods` attribute. */
export const ENTRANTS: Record<string, Settings> = Object.fromEntries(
  METHOD_NAMES.flatMap((method) =>
    Object.entries(METHODS[method].entrants).map(([name, own]) => [name, { ...usualSettings(method), ...own }]),
  ),
);

/** The two that are always on the switch. */
export const CHIEF_METHODS: Settings["method"][] = ["jacobi", "qr"];
/** For a matrix that those two cannot take. */
export const GENERAL_METHOD = "francis";

/** The entrants that are best compared with each other, of those that take this order. */
export function fieldFor(finds: Method["finds"], order = 1): string {
  if (finds === "spectrum") return "none simple wilkinson";
  const fits = ([, { method }]: [string, Settings]): boolean =>
    METHODS[method].finds === finds && order <= (METHODS[method].largestOrder ?? order);
  return Object.entries(ENTRANTS)
    .filter(fits)
    .map(([name]) => name)
    .join(" ");
}
