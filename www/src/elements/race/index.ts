import type { PropertyDeclarations, PropertyValues } from "lit";
import type { Matrix } from "../../api/types.js";
import { ENTRANTS, methodOf, startSession } from "../../methods/index.js";
import { Race } from "../../player/race.js";
import type { FigureState } from "../../share/link.js";
import { BUTTONS } from "../../views/controls/transport.js";
import type { Look } from "../../views/look.js";
import { type Attribute, oneOf, reflected, refusal, SHIFTS, stepIn, wordsIn } from "../attributes.js";
import { RunningFigure } from "../running-figure.js";
import { drawRace } from "./layout.js";

const RACE_ATTRIBUTES = ["methods", "mode", "shift"];
const ENTRANT_NAMES = Object.keys(ENTRANTS);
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
  static override properties: PropertyDeclarations = reflected(RACE_ATTRIBUTES);

  declare methods: Attribute;
  declare mode: Attribute;
  declare shift: Attribute;

  protected readonly restartsOn = RACE_ATTRIBUTES;
  protected override readonly waitsToBeSeen = true;
  #shown = { views: new Set<(typeof VIEWS)[number]>(), controls: new Set<(typeof CONTROLS)[number]>() };
  #entrants: string[] = [];
  #race: Race | undefined;

  protected get position(): number | undefined {
    return this.#race?.ticks;
  }

  protected configure(changed: PropertyValues): void {
    this.#shown = {
      views: wordsIn("views", this.views ?? "all", VIEWS),
      controls: wordsIn("controls", this.controls ?? "buttons", CONTROLS, {
        buttons: BUTTONS,
        all: CONTROLS,
        none: [],
      }),
    };
    this.configurePlayer(changed);
  }

  protected start(matrix: Matrix): void {
    const isPair = oneOf("mode", this.mode, ["race", "pair"], "race") === "pair";
    const shift = oneOf("shift", this.shift, SHIFTS, "wilkinson");
    const named = [...wordsIn("methods", this.methods ?? "none simple wilkinson", ENTRANT_NAMES, {})];
    if (named.length === 0) throw refusal("methods", this.methods, `any of: ${ENTRANT_NAMES.join(", ")}`);
    this.#entrants = isPair ? [`${shift}-explicit`, shift] : named;
    const lanes = this.#entrants.map((name) => startSession(matrix, ENTRANTS[name]));
    const clock = lanes.every((lane) => methodOf(lane).unit === "sweep") ? "sweeps" : "operations";
    this.#race = new Race(lanes, clock, isPair);
    this.begin(this.#race, matrix.rows <= 12 ? 2 : matrix.rows / 4, this.#race.seeking(stepIn(this.step)));
  }

  protected release(): void {
    this.#race?.dispose();
    this.#race = undefined;
  }

  protected goTo(ticks: number): void {
    if (this.#race) this.player.seek(this.#race.seeking(ticks));
  }

  protected describe(): FigureState["attributes"] {
    return { methods: this.methods, mode: this.mode, shift: this.shift, step: this.position || null };
  }

  protected draw(look: Look): unknown {
    if (!this.#race) return undefined;
    const change = (attributes: Record<string, Attribute>): void => this.restartWith(attributes);
    const [race, entrants, transport] = [this.#race, this.#entrants, this.transport(this.#shown.controls)];
    return drawRace({ ...this.#shown, race, entrants, source: this.source, transport, change }, look);
  }
}
