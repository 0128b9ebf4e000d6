// The methods that can enter a race, by the names that the `methods` attribute uses.

import type { Shift } from "../../api/types.js";
import type { Settings } from "../../player/session.js";

const qr = (shift: Shift, implicit: boolean): Settings => ({ method: "qr", shift, implicit, pivot: "largest" });

export const ENTRANTS = {
  none: qr("none", true),
  simple: qr("simple", true),
  wilkinson: qr("wilkinson", true),
  "none-explicit": qr("none", false),
  "simple-explicit": qr("simple", false),
  "wilkinson-explicit": qr("wilkinson", false),
  jacobi: { ...qr("wilkinson", true), method: "jacobi" },
  "jacobi-cyclic": { ...qr("wilkinson", true), method: "jacobi", pivot: "cyclic" },
} satisfies Record<string, Settings>;

export type Entrant = keyof typeof ENTRANTS;
export const ENTRANT_NAMES = Object.keys(ENTRANTS) as Entrant[];
