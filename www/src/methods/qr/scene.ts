// What src/insight/qr.rs gives.

import type { Scene } from "../../api/insight.js";
import type { Step } from "../../api/types.js";

export interface Workings {
  householder: { head: number[]; alpha: number; lead: number; length: number };
  shift: { above: number; corner: number; b: number; d: number };
  givens: { x: number; z: number; r: number };
  deflate: { entry: number; threshold: number };
}

export interface QrScene extends Scene {
  step?: Exclude<Step, { kind: "jacobi" }>;
  /** The entry of `Workings` for the step's kind. */
  working?: unknown;
  lastEntry?: number;
  bulge?: number;
  chosen: boolean;
  waitingShift?: number;
}

export type Stall =
  | { cause: "equal-magnitude"; larger: number; smaller: number }
  | { cause: "midway"; shift: number; below: number; above: number }
  | { cause: "ratio-near-one"; larger: number; smaller: number; ratio: number; sweeps: number };
