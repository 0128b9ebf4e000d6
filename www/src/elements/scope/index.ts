import type { PropertyDeclarations, PropertyValues } from "lit";
import type { Asymmetry } from "../../api/insight.js";
import type { Matrix, Run } from "../../api/types.js";
import { fieldFor, GENERAL_METHOD, METHODS, methodOf, startSession } from "../../methods/index.js";
import { type Stage, VIEWS, type View } from "../../methods/method.js";
import type { Job } from "../../player/player.js";
import type { Session } from "../../player/session.js";
import { isGeneral } from "../../player/settings.js";
import type { Example } from "../../player/source.js";
import type { FigureState } from "../../share/link.js";
import type { Table } from "../../share/table.js";
import { tick } from "../../views/controls/inputs.js";
import { BUTTONS } from "../../views/controls/transport.js";
import type { Look } from "../../views/look.js";
import { type Attribute, choicesIn, choicesText, reflected, stepIn, wordsIn } from "../attributes.js";
import { RunningFigure } from "../running-figure.js";
import { methodIn, SETTINGS, type Start, settingsIn, settingsText } from "../settings.js";
import { checkPanel } from "./check.js";
import { Desk } from "./desk.js";
import { takingDrops } from "./drops.js";
import { drawFlow } from "./flow.js";
import { CONTROLS, type Control, type Parts } from "./parts.js";
import { drawStage } from "./stage.js";
import { CHECK } from "./tabs.js";

const RUN_ATTRIBUTES = [...SETTINGS, "choices"];
const USUAL_CONTROLS = "method shift exceptional start sigma buttons scrubber";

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
  declare signs: Attribute;
  declare exceptional: Attribute;
  declare start: Start;
  declare sigma: Attribute;
  declare norm: Attribute;
  declare choices: Attribute;

  protected readonly restartsOn = RUN_ATTRIBUTES;
  #session: Session | undefined;
  #views: Set<View> | undefined;
  #controls = new Set<Control>();
  readonly #desk = new Desk({
    player: this.player,
    source: this.source,
    settings: () => settingsIn(this),
    restart: (attributes, fallback) => this.restartWith(attributes, fallback),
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

  /** Likewise, for a method that keeps one. */
  get table(): Table | undefined {
    return this.#session && methodOf(this.#session).table?.(this.#session, this.counting);
  }

  /** For the site's race: the attributes that would set this method beside its like. */
  get rivals(): (Record<string, Attribute> & { methods: string }) | undefined {
    const session = this.#session;
    return (
      session && { ...settingsText(session.settings), methods: fieldFor(session.solver.finds, session.engine.order) }
    );
  }

  /** For the site, whose other figures can choose an example too. */
  adopt(example: Example): void {
    if (this.source.pick(example, true)) this.#desk.followMatrix();
  }

  /** For the site's way in: asks for the reader's matrix, and then for their work. */
  beginCheck(): void {
    this.#desk.tabs.choose(CHECK);
    this.#desk.set({ isEditing: true });
  }

  override finish(): void {
    this.#desk.tabs.expectAnswer();
    super.finish();
  }

  override halt(): void {
    this.#desk.tabs.expectAnswer();
    super.halt();
  }

  protected get needsSymmetry(): boolean {
    return !isGeneral(METHODS[methodIn(this.method)]);
  }

  /** A reader who can choose any method is given one that fits, unless they seem to have slipped. */
  protected override allows({ kind }: Asymmetry): boolean {
    return !this.needsSymmetry || (this.#controls.has("any-method") && kind === "intended");
  }

  protected get offer(): Parts["offer"] {
    const onTaken = this.#desk.takeNewMatrix;
    const isStuck = this.source.problem?.matrix !== this.source.matrix || !this.#session;
    const wayOn = isStuck
      ? { label: `Run it as it is, by ${METHODS[GENERAL_METHOD].title}`, take: onTaken }
      : undefined;
    return { reason: "Jacobi and tridiagonal QR need symmetry, but the other methods do not.", wayOn, onTaken };
  }

  protected get position(): number | undefined {
    return this.#session?.run.index;
  }

  protected override get stepDetail(): object {
    return { step: this.#session?.now.scene.step };
  }

  protected configure(changed: PropertyValues): void {
    const groups = { buttons: BUTTONS, all: CONTROLS, none: [] };
    this.#views = this.views == null ? undefined : wordsIn("views", this.views, VIEWS);
    this.#controls = wordsIn("controls", this.controls ?? USUAL_CONTROLS, CONTROLS, groups);
    this.configurePlayer(changed);
  }

  protected launch(matrix: Matrix): void {
    const [settings, choices, step] = [settingsIn(this), choicesIn(this.choices), stepIn(this.step)];
    const session = startSession(matrix, settings);
    this.#session = session;
    session.engine.onMove = (): void => this.#followScript(session);
    session.scout();
    this.#desk.clear();
    if (settings.shift !== "none") this.#desk.lastShift = settings.shift;

    const replay = session.replaying(choices, step);
    // A whole iteration has more to read in it than a rotation has.
    const speed = methodOf(session).smallStep ? (matrix.rows <= 12 ? 3 : 2 * matrix.rows) : 2;
    this.begin(session, speed, (milliseconds) => {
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
      this.launch(session.matrix);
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
    this.#seek((session) => session.seeking(index));
  }

  protected override move(ticks: 1 | -1): void {
    this.#seek((session) => session.stepping(ticks));
  }

  #seek(job: (session: Session) => Job): void {
    const session = this.#session;
    if (!session) return;
    if (session.isOver) this.#desk.scores.record(session);
    this.#desk.clear();
    this.player.seek(job(session));
  }

  protected describe(): FigureState["attributes"] {
    if (!this.#session) return {};
    const { settings, now } = this.#session;
    return { ...settingsText(settings), choices: choicesText(now.choices) || null, step: now.scene.index || null };
  }

  #stage(session: Session): Stage {
    const [controls, desk, { scene }] = [this.#controls, this.#desk, session.now];
    const views = this.#views ?? new Set(methodOf(session).usualViews(session.engine.order));
    const stage: Stage = { session, scene, views, drag: {} };
    // The last drag's run may still be on its way to the step, or may have converged short of it.
    const kept = (): Record<string, Attribute> => {
      const isShort = this.player.mode === "seeking" || (session.isOver && stepIn(this.step) > scene.index);
      return { step: isShort ? this.step : scene.index };
    };
    if (controls.has("start")) stage.drag.start = (start): void => desk.change({ start }, kept());
    if (controls.has("sigma")) stage.drag.sigma = (sigma): void => desk.change({ sigma }, kept());
    if (controls.has("steer")) stage.steer = (choose): void => desk.steer(session, choose);
    if (controls.has("edit")) {
      const canUnmirror = !this.source.asymmetry && (controls.has("any-method") || !this.needsSymmetry);
      const mirroring = canUnmirror
        ? tick("and its mirror", desk.mirrors, (mirrors) => desk.set({ mirrors }))
        : undefined;
      stage.edit = {
        isOpen: desk.isEditing,
        mirroring,
        change: (...entry) => desk.changeEntry(session.matrix, ...entry),
      };
    }
    return stage;
  }

  protected draw(look: Look): unknown {
    const [session, controls, desk] = [this.#session, this.#controls, this.#desk];
    if (!session) return undefined;
    const [method, stage, transport] = [methodOf(session), this.#stage(session), this.transport(controls)];
    session.goesBySweep = desk.goesBySweep && !!method.smallStep;
    if (session.isOver || this.player.mode === "halted") desk.scores.record(session);
    const restyle: Parts["restyle"] = (attribute, value) => {
      this.setAttribute(attribute, value);
      if (attribute === "index-base") this.fire("eigen-change");
    };
    const [{ source, offer }, panels, hasAll] = [this, method.panels(stage), controls.has("any-method")];
    if (hasAll || method.isCheckable) panels.check = checkPanel(session, desk, hasAll);
    const parts: Parts = {
      method,
      stage,
      panels,
      controls,
      source,
      offer,
      desk,
      transport,
      restyle,
    };
    return takingDrops(parts, this.isStage ? drawStage(parts, look, this.presenter.isOn) : drawFlow(parts, look));
  }
}
