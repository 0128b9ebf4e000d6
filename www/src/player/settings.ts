import type { AnyOptions, MethodName } from "../api/run.js";
import type { Choice, Pivot, Shift } from "../api/types.js";

/** Every method's options together. Each method reads only its own. */
export interface Settings {
  method: MethodName;
  shift: Shift;
  implicit: boolean;
  pivot: Pivot;
  signs: "positive" | "lapack";
  exceptional: boolean;
  /** All ones, if there is none. */
  start: number[] | undefined;
  sigma: number;
  norm: "length" | "largest";
}

export type TimedChoice = Choice & { index: number };

/** What the player must know of a method. */
export interface Solver {
  /** It ends with a symmetric matrix's decomposition, any matrix's Schur form, or one eigenvector. */
  finds: "spectrum" | "schur" | "vector";
  /** The settings that it reads, each with its usual value. */
  defaults: Partial<Settings>;
  /** For a reader who steers: the change of settings that gives a run to measure theirs against. */
  rival?: Partial<Settings>;
}

export const isGeneral = ({ finds }: Solver): boolean => finds !== "spectrum";

/** The settings as `steps` takes them, with no limit on sweeps. */
export function optionsFor(settings: Settings, { defaults }: Solver): AnyOptions {
  const own = Object.entries(settings).filter(([name]) => name === "method" || name in defaults);
  return { ...Object.fromEntries(own), maxSweeps: Number.POSITIVE_INFINITY };
}
