import type { PropertyDeclarations, PropertyValues } from "lit";
import type { Matrix, Run } from "../../api/types.js";
import { methodOf, startSession } from "../../methods/index.js";
import { type Stage, VIEWS, type View } from "../../methods/method.js";
import type { Session } from "../../player/session.js";
import type { FigureState } from "../../share/link.js";
import { BUTTONS } from "../../views/controls/transport.js";
import type { Look } from "../../views/look.js";
import { type Attribute, choicesIn, choicesText, reflected, stepIn, wordsIn } from "../attributes.js";
import { RunningFigure } from "../running-figure.js";
import { SETTINGS, settingsIn, settingsText } from "../settings.js";
import { Desk } from "./desk.js";
import { drawScope } from "./layout.js";
import { CONTROLS, type Control } from "./parts.js";

const RUN_ATTRIBUTES = [...SETTINGS, "choices"];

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
  static override properties: PropertyDeclarations = reflected(RUN_ATTRIBUTES);

  declare method: Attribute;
  declare shift: Attribute;
  declare implicit: Attribute;
  declare pivot: Attribute;
  declare choices: Attribute;

  protected readonly restartsOn = RUN_ATTRIBUTES;
  #session: Session | undefined;
  #views = new Set<View>();
  #controls = new Set<Control>();
  readonly #desk = new Desk({
    player: this.player,
    source: this.source,
    restart: (attributes) => this.restartWith(attributes),
    redraw: () => this.requestUpdate(),
    focus: (selector) => this.renderRoot.querySelector<HTMLElement>(selector)?.focus(),
  });

  /** The run on screen, once the figure is `ready`. Moving it redraws the figure. */
  get run(): Run | undefined {
    this.flush();
    return this.#session?.run as Run | undefined;
  }

  /** For the site's exports. */
  get session(): Session | undefined {
    return this.#session;
  }

  /** V, which the reader can switch on, is a view like any other to a copy. */
  override get viewsShown(): Attribute {
    return this.#desk.showsBasis ? `${this.views} basis` : this.views;
  }

  protected get position(): number | undefined {
    return this.#session?.run.index;
  }

  protected override get stepDetail(): object {
    return { step: this.#session?.now.scene.step };
  }

  protected configure(changed: PropertyValues): void {
    const groups = { buttons: BUTTONS, all: CONTROLS, none: [] };
    this.#views = wordsIn("views", this.views ?? "matrix convergence results", VIEWS);
    this.#controls = wordsIn("controls", this.controls ?? "method shift buttons scrubber", CONTROLS, groups);
    this.configurePlayer(changed);
  }

  protected start(matrix: Matrix): void {
    const [settings, choices, step] = [settingsIn(this), choicesIn(this.choices), stepIn(this.step)];
    const session = startSession(matrix, settings);
    this.#session = session;
    session.engine.onMove = (): void => this.#followScript(session);
    session.scout();
    this.#desk.clear();
    if (settings.shift !== "none") this.#desk.lastShift = settings.shift;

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
    if (session !== this.#session) return;
    session.moved();
    if (session.engine.isDisposed) {
      // The figure still needs a run, so it starts another.
      this.release();
      this.player.load(undefined);
      this.start(session.matrix);
    } else if (this.player.mode === "halted") this.player.rest();
    this.requestUpdate();
  }

  protected release(): void {
    const session = this.#session;
    this.#session = undefined;
    if (session && !session.engine.isDisposed) this.#desk.scores.record(session);
    session?.dispose();
  }

  protected goTo(index: number): void {
    const session = this.#session;
    if (!session) return;
    if (session.isOver) this.#desk.scores.record(session);
    this.#desk.clear();
    this.player.seek(session.seeking(index));
  }

  protected describe(): FigureState["attributes"] {
    if (!this.#session) return {};
    const { settings, now } = this.#session;
    return { ...settingsText(settings), choices: choicesText(now.choices) || null, step: now.scene.index || null };
  }

  protected draw(look: Look): unknown {
    const [session, controls, desk] = [this.#session, this.#controls, this.#desk];
    if (!session) return undefined;
    const stage: Stage = { session, scene: session.now.scene, views: this.#views };
    if (controls.has("steer")) stage.steer = (choose): void => desk.steer(session, choose);
    if (controls.has("edit"))
      stage.edit = { isOpen: desk.isEditing, change: (...entry) => desk.changeEntry(session.matrix, ...entry) };
    const setDigits = (digits: string): void => this.setAttribute("digits", digits);
    const [method, transport] = [methodOf(session), this.transport(controls)];
    return drawScope({ method, stage, controls, source: this.source, desk, transport, setDigits }, look);
  }
}
