// What the reader of an <eigen-scope> has opened or been told, and the changes that they can make.

import { asRefusal } from "../../api/errors.js";
import { numberFrom } from "../../api/numbers.js";
import type { Choice, Matrix, Shift } from "../../api/types.js";
import type { Player } from "../../player/player.js";
import type { Session } from "../../player/session.js";
import type { Settings } from "../../player/settings.js";
import type { Source } from "../../player/source.js";
import { steeredSweep } from "../../player/steered-sweep.js";
import type { Attribute } from "../attributes.js";
import { Scores } from "./scores.js";

interface Host {
  player: Player;
  source: Source;
  restart: (attributes: Record<string, Attribute>) => void;
  redraw: () => void;
  focus: (selector: string) => void;
}

export class Desk {
  readonly scores = new Scores();
  isEditing = false;
  showsBasis: boolean | undefined;
  /** Why the reader's last action was refused. */
  refusal: string | undefined;
  remark: string | undefined;
  lastShift: Shift = "wilkinson";
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  clear(): void {
    this.refusal = this.remark = undefined;
  }

  /** After a change of the reader's own, the author's `step` and `choices` no longer apply. */
  readonly change = (settings: Partial<Settings> = {}): void => {
    this.#host.restart({ ...settings, choices: null });
  };

  cure(settings: Partial<Settings>): void {
    // The button is about to go, and the focus must not fall out of the figure with it.
    this.#host.focus(".buttons .main");
    this.change(settings);
  }

  /** The reader's pivot, or their shift and the whole sweep that it leads to. */
  steer(session: Session, choose: () => Choice): void {
    const { player } = this.#host;
    const explain = (sweeps: number): void => {
      this.remark = `On paper an exact shift needs one sweep. Here rounding got in the way, so it was used for ${sweeps}.`;
    };
    this.#attempt(() => {
      const choice = choose();
      if (choice.shift !== undefined) return player.seek(steeredSweep(session, choice.shift, explain));
      session.choose(choice);
      player.rest();
    });
  }

  changeEntry(matrix: Matrix, row: number, col: number, text: string): boolean {
    return this.#attempt(() => {
      const data = matrix.data.slice();
      data[row * matrix.cols + col] = data[col * matrix.cols + row] = numberFrom(text);
      if (this.#host.source.offer({ ...matrix, data })) this.change();
    });
  }

  readonly toggleEditor = (): void => {
    this.isEditing = !this.isEditing;
    this.#host.source.dismiss();
  };

  readonly takeNewMatrix = (): void => {
    if (this.isEditing) this.#host.focus(".edit");
    this.isEditing = false;
    this.change();
  };

  readonly showBasis = (isOn: boolean): void => {
    this.showsBasis = isOn;
    this.#host.redraw();
  };

  #attempt(action: () => void): boolean {
    this.clear();
    try {
      action();
    } catch (error) {
      this.refusal = asRefusal(error).message;
    }
    this.#host.redraw();
    return this.refusal === undefined;
  }
}
