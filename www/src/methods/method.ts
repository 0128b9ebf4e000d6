// What a method gives the figures, and what they give it. docs/architecture.md says how to add one.

import type { Scene } from "../api/insight.js";
import type { Choice, Shift } from "../api/types.js";
import type { Session } from "../player/session.js";
import type { Settings, Solver } from "../player/settings.js";
import type { Look } from "../views/look.js";
import type { Marks } from "../views/pictures/matrix/marks.js";

export const VIEWS = ["matrix", "convergence", "number-line", "geometry", "working", "basis", "results"] as const;
export type View = (typeof VIEWS)[number];

/** Draws itself in the room that it is given. */
export type Panel = (look: Look) => unknown;
/** A method leaves out whatever has nothing to show. `steering` is its field for the reader's choices. */
export type Panels = Partial<Record<View | "steering", Panel | false | undefined>>;

export type Caption = [heading: string, sentence: string];

/** A run at one step, and what the reader may do to it. */
export interface Stage<S extends Scene = Scene> {
  session: Session;
  scene: S;
  views: ReadonlySet<View>;
  /** Given if the reader may steer. What `choose` throws is shown to them. */
  steer?: (choose: () => Choice) => void;
  /** Given if the reader may change entries. `change` returns whether the text was taken. */
  edit?: { isOpen: boolean; change: (row: number, col: number, text: string) => boolean };
}

/** The settings, and the switches that the reader has for them. */
export interface Switchboard {
  settings: Settings;
  controls: ReadonlySet<string>;
  /** The shift that was last on. */
  lastShift: Shift;
  change: (settings: Partial<Settings>) => void;
}

export interface Diagnosis {
  sentence: string;
  cure: {
    /** On its button. */
    label: string;
    /** In its place, where there is no button. */
    advice: string;
    settings: Partial<Settings>;
  };
}

export interface Method<S extends Scene = Scene, Stall = unknown> extends Solver {
  /** On the switch that chooses it. */
  title: string;
  /** What its effort is counted in. */
  unit: "sweep" | "rotation";
  /** Its forms that can enter a race, by their names in the `methods` attribute. */
  entrants: Record<string, Partial<Settings>>;

  name(settings: Settings, isSteered?: boolean): string;
  /** The classes that give it the same colour in every race. */
  colour(settings: Settings): string;
  switches(board: Switchboard): unknown[];

  effort(scene: S): number;
  counters(stage: Stage<S>): string;
  /** One plain sentence for the step. It is also what a screen reader says. */
  caption(stage: Stage<S>, look: Look): Caption;
  marks(scene: S, order: number): Marks;
  panels(stage: Stage<S>): Panels;
  diagnose?(stall: Stall): Diagnosis;
}
