// Why a run is slow or stuck, in a sentence.

import type { Stall } from "../api/insight.js";
import { count, number } from "./format.js";

export function explainStall(stall: Stall): string {
  if (stall.cause === "midway") {
    const { shift, below, above } = stall;
    return `The shift ${number(shift)} is stuck midway between the eigenvalues ${number(below)} and ${number(above)}, so it favours neither.`;
  }
  const pair = `The eigenvalues ${number(stall.larger)} and ${number(stall.smaller)}`;
  if (stall.cause === "equal-magnitude")
    return `${pair} are equal in size, so unshifted sweeps will never separate them.`;
  const ratio = number(stall.ratio, Math.min(16, 2 - Math.ceil(Math.log10(1 - stall.ratio))));
  const sweeps = stall.sweeps < 1e9 ? count(stall.sweeps, "more sweep") : `${number(stall.sweeps, 2)} more sweeps`;
  return `${pair} are close in size, so a sweep only multiplies the entry between them by ${ratio}: expect about ${sweeps}.`;
}
