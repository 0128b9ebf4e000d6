import type { Accuracy, Intervals, Sample, Scene } from "../api/insight.js";
import { rowsOf } from "../api/insight.js";
import type { Engine } from "../api/run.js";
import type { Matrix, Spectrum } from "../api/types.js";
import { repeatFor } from "./clock.js";
import { keeper, orRefusal } from "./keep.js";
import type { TimedChoice } from "./settings.js";

/** A larger matrix is drawn with several entries to a cell. */
const PICTURE_SIDE = 320;
/** Fill-in is found by replaying the step before, which is quick only for a small matrix. */
const FILL_IN_ORDER = 32;

/** A run at one step. Each part is fetched from wasm when first asked for, and kept. */
export class Snapshot {
  readonly scene: Scene;
  /** Set once `measureAccuracy` has been through every column. */
  accuracy: Accuracy | undefined;
  readonly #engine: Engine;
  readonly #keep = keeper();
  readonly #measured = { columns: 0, residual: 0, orthogonality: 0 };

  constructor(engine: Engine) {
    this.#engine = engine;
    this.scene = engine.wasm.scene();
  }

  #square(name: string, make: (side: number) => Float64Array): Matrix {
    const side = Math.min(this.#engine.order, PICTURE_SIDE);
    return this.#keep(name, () => ({ rows: side, cols: side, data: make(side) }));
  }

  get picture(): Matrix {
    return this.#square("picture", (side) => this.#engine.wasm.picture(side));
  }

  get basis(): Matrix {
    return this.#square("basis", (side) => this.#engine.wasm.basisPicture(side));
  }

  /** The positions, in row-major order, that were zero a step ago and no longer are. */
  get fillIn(): number[] {
    return this.#keep("fillIn", () => {
      const [{ wasm, order }, { index }, after] = [this.#engine, this.scene, this.picture.data];
      if (index === 0 || order > FILL_IN_ORDER) return [];
      wasm.seek(index - 1, Number.POSITIVE_INFINITY);
      const before = wasm.picture(order);
      wasm.seek(index, Number.POSITIVE_INFINITY);
      return [...after.keys()].filter((at) => before[at] === 0 && after[at] !== 0);
    });
  }

  get intervals(): Intervals {
    return this.#keep("intervals", () => {
      const [centres, radii] = rowsOf(this.#engine.wasm.gershgorin(), this.#engine.order);
      return { centres, radii };
    });
  }

  /** The row and column of each entry that the samples follow. */
  get followed(): Float64Array[] {
    return this.#keep("followed", () => rowsOf(this.#engine.wasm.followed(), 2));
  }

  /** From the start up to and including the present. */
  get samples(): Sample[] {
    return this.#keep("samples", () =>
      rowsOf(this.#engine.wasm.samples(), 4 + this.followed.length).map((row) => {
        const [index, sweeps, operations, total] = row;
        return { index, sweeps, operations, total, entries: row.subarray(4) };
      }),
    );
  }

  /** Up to the furthest step reached, not just the present one. */
  get marks(): { sweeps: Float64Array[]; deflations: Float64Array } {
    const { wasm } = this.#engine;
    return this.#keep("marks", () => ({ sweeps: rowsOf(wasm.sweepMarks(), 2), deflations: wasm.deflations() }));
  }

  get choices(): TimedChoice[] {
    return this.#keep("choices", () =>
      rowsOf(this.#engine.wasm.choices(), 3).map(
        ([index, a, b]): TimedChoice => (Number.isNaN(b) ? { index, shift: a } : { index, pivot: [a, b] }),
      ),
    );
  }

  get stall(): unknown {
    return this.#keep("stall", () => this.#engine.wasm.stall());
  }

  /** The estimates, or why there are none. */
  get spectrum(): Spectrum | Error {
    return this.#keep("spectrum", () => orRefusal(() => this.#engine.spectrum()));
  }

  measureAccuracy(milliseconds: number): boolean {
    const [{ wasm, order }, measured] = [this.#engine, this.#measured];
    const batch = Math.ceil(1e6 / order ** 2);
    const isDone = repeatFor(milliseconds, () => {
      const [residual, orthogonality] = wasm.accuracy(measured.columns, measured.columns + batch);
      measured.residual = Math.max(measured.residual, residual);
      measured.orthogonality = Math.max(measured.orthogonality, orthogonality);
      measured.columns += batch;
      return measured.columns >= order;
    });
    if (isDone) this.accuracy = measured;
    return isDone;
  }
}
