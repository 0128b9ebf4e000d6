// Sentences that several methods share.

import type { Scene } from "../api/insight.js";
import type { Caption } from "./method.js";

/** For a method that ends with a diagonal matrix: the step's own caption, with the first and the last set apart. */
export function towardsDiagonal({ status, index }: Scene, [heading, sentence]: Caption, effort: string): Caption {
  if (status !== "converged") return [index === 0 ? "Start" : heading, sentence];
  if (index === 0) return ["Done", "The matrix is diagonal already, so its eigenvalues are in plain sight."];
  return ["Done", `${sentence} After ${effort}, the diagonal holds the eigenvalues.`];
}
