import type { PropertyDeclarations, PropertyValues } from "lit";
import type { Matrix } from "../../api/types.js";
import { Race } from "../../player/race.js";
import type { FigureState } from "../../share/link.js";
import type { Look } from "../../views/look.js";
import { BUTTONS } from "../../views/transport.js";
import { type Attribute, oneOf, reflected, refusal, SHIFTS, stepIn, wordsIn } from "../attributes.js";
import { RunningFigure } from "../running-figure.js";
import { ENTRANT_NAMES, ENTRANTS, type Entrant } from "./entrants.js";
import { drawRace } from "./layout.js";

const RACE_ATTRIBUTES = ["methods", "mode", "shift"];
const VIEWS = ["matrix", "convergence"] as const;
const CONTROLS = ["methods", "mode", "example", ...BUTTONS, "speed"] as const;

/**
 * Several methods on one matrix, on one clock and one plot.
 *
 * @fires eigen-step - The clock has moved. `detail` is `{ index }`, in ticks.
 * @fires eigen-end - Every method has converged.
 * @fires eigen-change - The reader has changed the matrix or the methods.
 * @csspart figure, matrix, plot, caption, button, error
 */
export class EigenRace extends RunningFigure {
  /** @internal */
  static override properties: PropertyDeclarations = reflected(RACE_ATTRIBUTES);

  declare methods: Attribute;
  declare mode: Attribute;
  declare shift: Attribute;

  /** @internal */
  readonly restartsOn = RACE_ATTRIBUTES;
  /** @internal */
  override readonly waitsToBeSeen = true;
  /** @internal */
  shown = { views: new Set<(typeof VIEWS)[number]>(), controls: new Set<(typeof CONTROLS)[number]>() };
  /** @internal */
  entrants: Entrant[] = [];
  #race: Race | undefined;

  /** @internal */
  get position(): number | undefined {
    return this.#race?.ticks;
  }

  /** @internal */
  configure(changed: PropertyValues): void {
    this.shown = {
      views: wordsIn("views", this.views ?? "all", VIEWS),
      controls: wordsIn("controls", this.controls ?? "buttons", CONTROLS, {
        buttons: BUTTONS,
        all: CONTROLS,
        none: [],
      }),
    };
    this.configurePlayer(changed);
  }

  /** @internal */
  start(matrix: Matrix): void {
    const isPair = oneOf("mode", this.mode, ["race", "pair"], "race") === "pair";
    const shift = oneOf("shift", this.shift, SHIFTS, "wilkinson");
    const named = [...wordsIn("methods", this.methods ?? "none simple wilkinson", ENTRANT_NAMES, {})];
    if (named.length === 0) throw refusal("methods", this.methods, `any of: ${ENTRANT_NAMES.join(", ")}`);
    this.entrants = isPair ? [`${shift}-explicit`, shift] : named;
    this.#race = new Race(
      matrix,
      this.entrants.map((name) => ENTRANTS[name]),
      isPair,
    );
    this.begin(this.#race, matrix.rows <= 12 ? 2 : matrix.rows / 4, this.#race.seeking(stepIn(this.step)));
  }

  /** @internal */
  release(): void {
    this.#race?.dispose();
    this.#race = undefined;
  }

  /** @internal */
  goTo(ticks: number): void {
    if (this.#race) this.player.seek(this.#race.seeking(ticks));
  }

  /** @internal */
  describe(): FigureState["attributes"] {
    return { methods: this.methods, mode: this.mode, shift: this.shift, step: this.position || null };
  }

  /** @internal */
  draw(look: Look): unknown {
    return this.#race && drawRace(this, this.#race, look);
  }
}
