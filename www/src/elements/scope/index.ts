import type { PropertyDeclarations, PropertyValues } from "lit";
import { asRefusal } from "../../api/errors.js";
import type { Choice, Matrix, Run } from "../../api/types.js";
import { Session, type Settings } from "../../player/session.js";
import { steeredSweep } from "../../player/steered-sweep.js";
import type { FigureState } from "../../share/link.js";
import type { Look } from "../../views/look.js";
import { BUTTONS } from "../../views/transport.js";
import {
  type Attribute,
  choicesIn,
  choicesText,
  flag,
  oneOf,
  PIVOTS,
  reflected,
  SHIFTS,
  stepIn,
  wordsIn,
} from "../attributes.js";
import { RunningFigure } from "../running-figure.js";
import { drawScope } from "./layout.js";
import { Scores } from "./scores.js";

const RUN_ATTRIBUTES = ["method", "shift", "implicit", "pivot", "choices"];
const VIEWS = ["matrix", "convergence", "number-line", "geometry", "working", "basis", "results"] as const;
const CONTROLS = [
  ...(["method", "shift", "shift-switch", "implicit", "pivot", "example", "edit", "steer", "digits", "basis"] as const),
  ...BUTTONS,
  ...(["scrubber", "speed"] as const),
];

/**
 * One solver at work on one matrix.
 *
 * @fires eigen-step - The step on screen has changed. `detail` is `{ index, step }`.
 * @fires eigen-end - The run has converged. `detail` is `{ index }`.
 * @fires eigen-change - The reader has changed the matrix or a setting.
 * @csspart figure, matrix, plot, caption, button, error
 * @cssprop --eigen-accent, --eigen-paper, --eigen-ink, --eigen-font, --eigen-font-size
 */
export class EigenScope extends RunningFigure {
  /** @internal */
  static override properties: PropertyDeclarations = reflected(RUN_ATTRIBUTES);

  declare method: Attribute;
  declare shift: Attribute;
  declare implicit: Attribute;
  declare pivot: Attribute;
  declare choices: Attribute;

  /** @internal */
  readonly restartsOn = RUN_ATTRIBUTES;
  /** @internal */
  readonly scores = new Scores();
  /** @internal */
  session: Session | undefined;
  /** @internal */
  shown = { views: new Set<(typeof VIEWS)[number]>(), controls: new Set<(typeof CONTROLS)[number]>() };
  /** @internal What the reader has opened or been told. */
  desk: { isEditing?: boolean; showsBasis?: boolean; refusal?: string; remark?: string; rule: Settings["shift"] } = {
    rule: "wilkinson",
  };

  /** The run on screen, once the figure is `ready`. Moving it redraws the figure. */
  get run(): Run | undefined {
    this.flush();
    return this.session?.run;
  }

  /** @internal */
  get position(): number | undefined {
    return this.session?.run.index;
  }

  /** @internal */
  override get stepDetail(): object {
    return { step: this.session?.now.scene.step };
  }

  /** @internal */
  configure(changed: PropertyValues): void {
    const groups = { buttons: BUTTONS, all: CONTROLS, none: [] };
    this.shown = {
      views: wordsIn("views", this.views ?? "matrix convergence results", VIEWS),
      controls: wordsIn("controls", this.controls ?? "method shift buttons scrubber", CONTROLS, groups),
    };
    this.configurePlayer(changed);
  }

  /** @internal */
  start(matrix: Matrix): void {
    const settings: Settings = {
      method: oneOf("method", this.method, ["qr", "jacobi"], "qr"),
      shift: oneOf("shift", this.shift, SHIFTS, "wilkinson"),
      implicit: flag("implicit", this.implicit, true),
      pivot: oneOf("pivot", this.pivot, PIVOTS, "largest"),
    };
    const [choices, step] = [choicesIn(this.choices), stepIn(this.step)];
    const session = new Session(matrix, settings);
    this.session = session;
    session.engine.onMove = (): void => this.#followScript(session);
    session.scout();
    this.desk = {
      ...this.desk,
      refusal: undefined,
      remark: undefined,
      rule: settings.shift === "none" ? this.desk.rule : settings.shift,
    };

    const replay = session.replaying(choices, step);
    this.begin(session, matrix.rows <= 12 ? 3 : 2 * matrix.rows, (milliseconds) => {
      try {
        return replay(milliseconds);
      } catch (error) {
        this.fail(error);
        return true;
      }
    });
  }

  #followScript(session: Session): void {
    if (session !== this.session) return;
    session.moved();
    if (session.engine.isDisposed) {
      // The figure still needs a run, so it starts another.
      this.release();
      this.player.load(undefined);
      this.start(session.matrix);
    } else if (this.player.mode === "halted") this.player.rest();
    this.requestUpdate();
  }

  /** @internal */
  release(): void {
    const { session } = this;
    this.session = undefined;
    if (session && !session.engine.isDisposed) this.scores.record(session);
    session?.dispose();
  }

  /** @internal */
  goTo(index: number): void {
    const { session } = this;
    if (!session) return;
    if (session.isOver) this.scores.record(session);
    this.desk.refusal = this.desk.remark = undefined;
    this.player.seek(session.seeking(index));
  }

  /** @internal The reader's pivot, or their shift and the whole sweep that it leads to. */
  steer(choice: Choice): void {
    const { session } = this;
    if (!session) return;
    const explain = (sweeps: number): void => {
      this.desk.remark = `On paper an exact shift needs one sweep. Here rounding got in the way, so it was used for ${sweeps}.`;
    };
    this.attempt(() => {
      if (choice.shift !== undefined) return this.player.seek(steeredSweep(session, choice.shift, explain));
      session.choose(choice);
      this.player.rest();
    });
  }

  /** @internal If the reader's action is refused, says why beneath the controls. */
  attempt(action: () => void): boolean {
    this.desk.refusal = this.desk.remark = undefined;
    try {
      action();
    } catch (error) {
      this.desk.refusal = asRefusal(error).message;
    }
    this.requestUpdate();
    return this.desk.refusal === undefined;
  }

  /** @internal The reader's own change, after which the author's `step` and `choices` no longer apply. */
  change(settings: Partial<Settings> = {}): void {
    this.restartWith({ ...settings, choices: null });
  }

  /** @internal */
  describe(): FigureState["attributes"] {
    if (!this.session) return {};
    const { settings, now } = this.session;
    const { method, shift, implicit, pivot } = settings;
    // What is unusual is kept even if this method ignores it, since the reader may switch back.
    const unusual = { implicit: implicit ? null : false, pivot: pivot === "largest" ? null : pivot };
    const rule = method === "qr" || shift !== "wilkinson" ? shift : null;
    return {
      method,
      shift: rule,
      ...unusual,
      choices: choicesText(now.choices) || null,
      step: now.scene.index || null,
    };
  }

  /** @internal */
  draw(look: Look): unknown {
    return this.session && drawScope(this, this.session, look);
  }
}
