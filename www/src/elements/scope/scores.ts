// The counts of the runs made so far on one matrix.

import type { Matrix } from "../../api/types.js";
import { methodOf } from "../../methods/index.js";
import type { Session } from "../../player/session.js";
import { optionsFor } from "../../player/settings.js";
import type { Score } from "../../views/pictures/tally.js";

export function scoreName(session: Session): string {
  return methodOf(session).name(session.settings, session.now.choices.length > 0);
}

export class Scores {
  #matrix: Matrix | undefined;
  readonly #byName = new Map<string, Score & { settings: string }>();

  record(session: Session): void {
    const { scene, choices } = session.now;
    const name = scoreName(session);
    this.#belongTo(session.matrix);
    const [earlier, settings] = [this.#byName.get(name), JSON.stringify(optionsFor(session.settings, session.solver))];
    // Going back over a finished run does not unfinish it, but a steered run is a new attempt each time.
    if (scene.index === 0 || (earlier?.isConverged && earlier.settings === settings && choices.length === 0)) return;
    const method = methodOf(session);
    if (method.effort(scene) === 0 && !session.isOver) return;
    this.#byName.set(name, {
      name,
      settings,
      amount: method.effort(scene),
      unit: method.unit,
      operations: scene.operations,
      isConverged: session.isOver,
    });
  }

  list(matrix: Matrix): Score[] {
    this.#belongTo(matrix);
    return [...this.#byName.values()];
  }

  #belongTo(matrix: Matrix): void {
    if (matrix !== this.#matrix) this.#byName.clear();
    this.#matrix = matrix;
  }
}
