import type { AnyOptions } from "../api/run.js";
import type { Choice, Method, Pivot, Shift } from "../api/types.js";

/** Every method's options together. Each method reads only its own. */
export interface Settings {
  method: Method;
  shift: Shift;
  implicit: boolean;
  pivot: Pivot;
}

export type TimedChoice = Choice & { index: number };

/** What the player must know of a method. */
export interface Solver {
  /** The settings that it reads, each with its usual value. */
  defaults: Partial<Settings>;
  /** For a reader who steers: the change of settings that gives a run to measure theirs against. */
  rival?: Partial<Settings>;
}

/** The settings as `steps` takes them, with no limit on sweeps. */
export function optionsFor(settings: Settings, { defaults }: Solver): AnyOptions {
  const own = Object.entries(settings).filter(([name]) => name === "method" || name in defaults);
  return { ...Object.fromEntries(own), maxSweeps: Number.POSITIVE_INFINITY };
}
