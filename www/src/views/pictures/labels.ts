// Finding a place for each curve's name where it covers no curve and no other name.

export type Spot = [x: number, y: number];

const CELL = 4;
export const LABEL_HEIGHT = 14;
/** A name is put at its curve's end, unless some other part of the curve has room this much nearer. */
const PULL_OF_END = 22;
/** The points of a curve that a name may stand beside. */
const ANCHORS = 10;

export interface Placed {
  left: number;
  middle: number;
  /** The nearest point of the curve, and the way from there. */
  anchor: Spot;
  gap: Spot;
}

export class LabelRoom {
  readonly #corner: Spot;
  readonly #cols: number;
  readonly #rows: number;
  readonly #taken: Uint8Array;

  constructor(corner: Spot, [right, bottom]: Spot) {
    this.#corner = corner;
    this.#cols = Math.max(0, Math.floor((right - corner[0]) / CELL));
    this.#rows = Math.max(0, Math.floor((bottom - corner[1]) / CELL));
    this.#taken = new Uint8Array(this.#cols * this.#rows);
  }

  addCurve(spots: Spot[]): void {
    for (const [i, [x, y]] of spots.entries()) {
      const [fromX, fromY] = spots[i - 1] ?? [x, y];
      const parts = Math.ceil(Math.hypot(x - fromX, y - fromY) / 2) || 1;
      for (let part = 1; part <= parts; part++) {
        const col = Math.floor((fromX + ((x - fromX) * part) / parts - this.#corner[0]) / CELL);
        const row = Math.floor((fromY + ((y - fromY) * part) / parts - this.#corner[1]) / CELL);
        if (col >= 0 && col < this.#cols) this.#taken[row * this.#cols + col] = 1;
      }
    }
  }

  /** Claims the free place nearest the curve, if there is one at all. */
  place(length: number, curve: Spot[]): Placed | undefined {
    const [wide, tall] = [Math.ceil(length / CELL) + 2, Math.ceil(LABEL_HEIGHT / CELL)];
    const anchors = curve.filter((_, i) => (curve.length - 1 - i) % Math.ceil(curve.length / ANCHORS) === 0);
    let [best, least, start]: [Placed | undefined, number, number] = [undefined, Number.POSITIVE_INFINITY, 0];
    for (let row = 0; row + tall <= this.#rows; row++) {
      for (let col = 0, free = 0; col < this.#cols; col++) {
        free++;
        for (let down = 0; down < tall; down++) if (this.#taken[(row + down) * this.#cols + col]) free = 0;
        if (free < wide) continue;
        const left = this.#corner[0] + (col + 2 - wide) * CELL;
        const middle = this.#corner[1] + (row + tall / 2) * CELL;
        for (let i = 0; i < anchors.length; i++) {
          const [x, y] = anchors[i];
          const [across, down] = [Math.max(left - x, Math.min(0, left + length - x)), middle - y];
          const cost = Math.sqrt(across * across + down * down) + (i + 1 < anchors.length ? PULL_OF_END : 0);
          if (cost >= least) continue;
          [least, start] = [cost, row * this.#cols + col + 1 - wide];
          best = { left, middle, anchor: anchors[i], gap: [across, down] };
        }
      }
    }
    for (let down = 0; best && down < tall; down++)
      this.#taken.fill(1, start + down * this.#cols, start + down * this.#cols + wide);
    return best;
  }
}
