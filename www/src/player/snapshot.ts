import type { Accuracy, Complex, Intervals, Judged, Row, Sample, Scene } from "../api/insight.js";
import { complexesOf, rowsOf } from "../api/insight.js";
import type { Engine } from "../api/run.js";
import type { Matrix, Spectrum } from "../api/types.js";
import { repeatFor } from "./clock.js";
import { keeper, orRefusal } from "./keep.js";
import type { Solver, TimedChoice } from "./settings.js";

/** A larger matrix is drawn with several entries to a cell. */
const PICTURE_SIDE = 320;
/** Fill-in is found by replaying the step before, which is quick only for a small matrix. */
const FILL_IN_ORDER = 32;

/** Up to this order a finished run is judged as soon as it is looked at. */
const JUDGED_AT_ONCE = 40;

/** How good a finished run's answer is, in the columns that have been gone through. */
interface Judgement extends Accuracy {
  columns: number;
  /** A Schur form's eigenvalues, sorted, or why it has none. */
  values: Judged[] | Error;
}

/** A run at one step. Each part is fetched from wasm when first asked for, and kept. */
export class Snapshot {
  readonly scene: Scene;
  readonly #engine: Engine;
  readonly #solver: Solver;
  readonly #keep = keeper();
  readonly #verdict: Judgement = { columns: 0, residual: 0, orthogonality: 0, values: [] };

  constructor(engine: Engine, solver: Solver) {
    this.#engine = engine;
    this.#solver = solver;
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

  /** The positions, in row-major order and off the diagonal, that were zero a step ago and no longer are. */
  get fillIn(): number[] {
    return this.#keep("fillIn", () => {
      const [{ wasm, order }, { index }, after] = [this.#engine, this.scene, this.picture.data];
      if (index === 0 || order > FILL_IN_ORDER) return [];
      wasm.seek(index - 1, Number.POSITIVE_INFINITY);
      const before = wasm.picture(order);
      wasm.seek(index, Number.POSITIVE_INFINITY);
      return [...after.keys()].filter((at) => before[at] === 0 && after[at] !== 0 && at % (order + 1) !== 0);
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
      rowsOf(this.#engine.wasm.samples(), 5 + this.followed.length).map((row) => {
        const [index, sweeps, operations, total, typical] = row;
        return { index, sweeps, operations, total, typical, entries: row.subarray(5) };
      }),
    );
  }

  /** Up to the furthest step reached, not just the present one. */
  get sweepMarks(): Float64Array[] {
    return this.#keep("sweepMarks", () => rowsOf(this.#engine.wasm.sweepMarks(), 2));
  }

  get choices(): TimedChoice[] {
    return this.#keep("choices", () =>
      rowsOf(this.#engine.wasm.choices(), 3).map(
        ([index, a, b]): TimedChoice => (Number.isNaN(b) ? { index, shift: a } : { index, pivot: [a, b] }),
      ),
    );
  }

  get table(): Row[] {
    return this.#keep("table", () => {
      const table = this.#engine.wasm.table();
      return rowsOf(table, 3 + table[2]).map((row) => ({ iterations: row[1], numbers: row.subarray(3) }));
    });
  }

  /** Plain QR's Q, R and A − σI, once there has been an iteration. */
  get factors(): Matrix[] {
    return this.#keep("factors", () => this.#engine.wasm.factors());
  }

  get forecast(): unknown {
    return this.#keep("forecast", () => this.#engine.wasm.forecast());
  }

  /** Those of a finished Schur form's sorted eigenvalues `from` up to `to`. */
  eigenvectors(from: number, to: number): Complex[][] {
    const { wasm, order } = this.#engine;
    return this.#keep(`vectors ${from} ${to}`, () => rowsOf(wasm.eigenvectors(from, to), 2 * order).map(complexesOf));
  }

  get stall(): unknown {
    return this.#keep("stall", () => this.#engine.wasm.stall());
  }

  /** The estimates, or why there are none. */
  get spectrum(): Spectrum | Error {
    return this.#keep("spectrum", () => orRefusal(() => this.#engine.spectrum()));
  }

  get isJudged(): boolean {
    return this.#solver.finds === "vector" || this.#verdict.columns >= this.#engine.order;
  }

  /** For a finished run. A large one's is filled in by `judge`. */
  get verdict(): Judgement {
    if (this.#engine.order <= JUDGED_AT_ONCE && !this.isJudged) this.judge(Number.POSITIVE_INFINITY);
    return this.#verdict;
  }

  judge(milliseconds: number): boolean {
    const [{ wasm, order }, verdict] = [this.#engine, this.#verdict];
    const isSchur = this.#solver.finds === "schur";
    const batch = Math.ceil((isSchur ? 1e5 : 1e6) / order ** 2);
    return repeatFor(milliseconds, () => {
      const [from, to] = [verdict.columns, verdict.columns + batch];
      const [residual, orthogonality] = wasm.accuracy(from, to);
      verdict.residual = Math.max(verdict.residual, residual);
      verdict.orthogonality = Math.max(verdict.orthogonality, orthogonality);
      verdict.columns = to;
      const table = isSchur ? orRefusal(() => wasm.judged(from, to)) : new Float64Array();
      if (table instanceof Error) verdict.values = table;
      else if (Array.isArray(verdict.values)) {
        for (const [re, im, condition, uncertainty, defective] of rowsOf(table, 5))
          verdict.values.push({ re, im, condition, uncertainty, isDefective: defective > 0 });
      }
      return to >= order;
    });
  }
}
