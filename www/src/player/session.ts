import { failure } from "../api/errors.js";
import { eigh, eigvalsh } from "../api/index.js";
import { type Arc, quadric } from "../api/insight.js";
import { type AnyRun, Engine, publicRun } from "../api/run.js";
import type { Choice, Matrix } from "../api/types.js";
import { FRAME_BUDGET, repeatFor } from "./clock.js";
import { keeper, unlessRefused } from "./keep.js";
import type { Job, Track } from "./player.js";
import { optionsFor, type Settings, type Solver, type TimedChoice } from "./settings.js";
import { Snapshot } from "./snapshot.js";

/** A small run is tried this far ahead, so that the scrubber and the axes know its length. */
const SCOUTED_STEPS = 4000;
const SCOUTED_ORDER = 40;
/** Up to these orders, work that takes the eigenvalues fits in every frame, or in one. */
const [SOLVED_EACH_FRAME, SOLVED_ONCE, DIAGNOSED_ONCE] = [100, 320, 600];

/** One run as a figure holds it: without a sweep limit, and moved only in slices. */
export class Session implements Track {
  readonly matrix: Matrix;
  readonly settings: Settings;
  readonly solver: Solver;
  readonly engine: Engine;
  readonly run: AnyRun;
  /** For a reader who steers: the same matrix left to the method. */
  #rival: Session | undefined;
  #snapshot: Snapshot | undefined;
  readonly #keep = keeper();
  #forecast: unknown;
  #diagnosis: { of: Snapshot; stall: unknown } | undefined;
  #rested: Snapshot | undefined;
  #reflections = 0;
  #totalSweeps: number | undefined;

  constructor(matrix: Matrix, settings: Settings, solver: Solver) {
    this.matrix = matrix;
    this.settings = settings;
    this.solver = solver;
    this.engine = new Engine(matrix, optionsFor(settings, solver));
    this.run = publicRun(this.engine);
  }

  /** The present state, worked out as the views ask for it. */
  get now(): Snapshot {
    this.#snapshot ??= this.#look();
    return this.#snapshot;
  }

  #look(): Snapshot {
    const snapshot = new Snapshot(this.engine);
    const { reflections, sweeps, status } = snapshot.scene;
    this.#reflections = Math.max(this.#reflections, reflections);
    if (status === "converged") this.#totalSweeps = sweeps;
    if (status === "converged" && this.engine.order <= SCOUTED_ORDER)
      snapshot.measureAccuracy(Number.POSITIVE_INFINITY);
    return snapshot;
  }

  /** The reflections made by the furthest step reached. */
  get reflections(): number {
    return this.#reflections;
  }

  /** Known once the run has been to its end. */
  get totalSweeps(): number | undefined {
    return this.#totalSweeps;
  }

  /** The true eigenvalues, to mark where the run is heading. Jacobi also gets those of a graded matrix right. */
  get eigenvalues(): Float64Array | undefined {
    const { matrix } = this;
    if (matrix.rows > SOLVED_ONCE) return undefined;
    const solve = (): Float64Array =>
      matrix.rows <= SCOUTED_ORDER ? eigh(matrix, { method: "jacobi" }).values : eigvalsh(matrix);
    return this.#keep("eigenvalues", () => unlessRefused(solve));
  }

  /** The quadratic form's curve or surface, at order 2 or 3. */
  get shape(): { arcs: Arc[]; eigenvalues: Float64Array; eigenvectors: Float64Array[] } | undefined {
    if (this.matrix.rows !== 2 && this.matrix.rows !== 3) return undefined;
    return this.#keep("shape", () => {
      const spectrum = unlessRefused(() => eigh(this.matrix, { method: "jacobi" }));
      return spectrum && { arcs: quadric(spectrum), eigenvalues: spectrum.values, eigenvectors: spectrum.vectors };
    });
  }

  /** The rate that the eigenvalues predict, in the method's own terms. */
  get forecast(): unknown {
    if (this.engine.order > DIAGNOSED_ONCE) return undefined;
    this.#forecast ??= this.engine.wasm.forecast();
    return this.#forecast;
  }

  /** For a larger matrix it is worked out as a chore, a frame after the run has come to rest. */
  stall(isMoving: boolean): unknown {
    if (this.isOver) return undefined;
    if (this.engine.order <= SOLVED_EACH_FRAME) return this.now.stall;
    if (isMoving) this.#diagnosis = undefined;
    return this.#diagnosis?.stall;
  }

  get isOver(): boolean {
    return this.run.status !== "running";
  }

  get rival(): Session | undefined {
    return this.#rival;
  }

  /** A large run's results wait for a frame of their own, so that Halt is seen to land at once. */
  get hasRested(): boolean {
    return this.engine.order <= SOLVED_EACH_FRAME || this.#rested === this.now;
  }

  get chore(): Job | undefined {
    const rival = this.#rival;
    if (rival && !rival.isOver) {
      return (milliseconds) => {
        rival.advance(Number.POSITIVE_INFINITY, milliseconds);
        return rival.isOver;
      };
    }
    if (!this.hasRested) {
      return () => {
        this.#rested = this.now;
        return true;
      };
    }
    if (this.isOver) return this.now.accuracy ? undefined : (milliseconds) => this.now.measureAccuracy(milliseconds);
    const { order } = this.engine;
    if (order <= SOLVED_EACH_FRAME || order > DIAGNOSED_ONCE || this.#diagnosis?.of === this.now) return undefined;
    return () => {
      this.#diagnosis = { of: this.now, stall: this.now.stall };
      return true;
    };
  }

  /** Says that the engine has moved. */
  moved(): void {
    this.#snapshot = undefined;
  }

  advance(steps: number, milliseconds: number): void {
    this.seeking(this.run.index + steps)(milliseconds);
  }

  seeking(index: number): Job {
    return (milliseconds) => {
      this.engine.wasm.seek(index, milliseconds);
      this.moved();
      return this.run.index === index || this.isOver;
    };
  }

  /** Runs to a count of sweeps or of operations, taking in any deflations that follow. */
  until(sweeps: number, operations = Number.POSITIVE_INFINITY): Job {
    return (milliseconds) => {
      this.moved();
      return this.engine.wasm.runUntil(sweeps, operations, milliseconds);
    };
  }

  /** Takes one step with the reader's choice. Throws, changing nothing, if it is refused. */
  choose(choice: Choice): void {
    this.#take(choice);
    this.scout();
  }

  #take(choice: Choice): void {
    this.engine.wasm.step(choice);
    this.#totalSweeps = undefined;
    if (this.solver.rival && !this.#rival) {
      this.#rival = new Session(this.matrix, { ...this.settings, ...this.solver.rival }, this.solver);
      this.#rival.advance(Number.POSITIVE_INFINITY, FRAME_BUDGET);
    }
    this.moved();
  }

  /** Makes each choice at its step, then goes to step `index`. */
  replaying(choices: TimedChoice[], index: number): Job {
    const pending = [...choices].reverse();
    return (milliseconds) =>
      repeatFor(milliseconds, (remaining) => {
        const next = pending.at(-1);
        if (!this.seeking(next?.index ?? index)(remaining)) return false;
        if (!next) return true;
        if (this.isOver)
          throw failure("bad-option", `The run ends before the choice at step ${next.index}. Remove it.`);
        this.#take({ pivot: next.pivot, shift: next.shift });
        pending.pop();
        if (pending.length === 0) this.scout();
        return false;
      });
  }

  scout(): void {
    const { index } = this.run;
    if (this.engine.order <= SCOUTED_ORDER) {
      this.engine.wasm.seek(index + SCOUTED_STEPS, Number.POSITIVE_INFINITY);
      this.#look();
      this.engine.wasm.seek(index, Number.POSITIVE_INFINITY);
    }
    this.moved();
  }

  dispose(): void {
    this.engine.dispose();
    this.#rival?.dispose();
  }
}
