import { failure } from "../api/errors.js";
import { type AnyRun, Engine, publicRun } from "../api/run.js";
import type { Choice, Matrix } from "../api/types.js";
import { FRAME_BUDGET, repeatFor } from "./clock.js";
import type { Job, Track } from "./player.js";
import { Reference } from "./reference.js";
import { isGeneral, optionsFor, type Settings, type Solver, type TimedChoice } from "./settings.js";
import { Snapshot } from "./snapshot.js";

/** A small run is tried this far ahead, so that the scrubber and the axes know its length. */
const [SCOUTED_STEPS, SCOUTED_OPERATIONS, SCOUTED_ORDER] = [4000, 5e6, 40];
/** Up to these orders, work that takes the eigenvalues fits in every frame, or in one. */
const [SOLVED_EACH_FRAME, DIAGNOSED_ONCE] = [100, 600];
/** A method that finds every eigenvalue itself has them marked beforehand only up to this order. */
const SURVEYED_ORDER = 200;
const FOREVER = Number.POSITIVE_INFINITY;

/** One run as a figure holds it: without a sweep limit, and moved only in slices. */
export class Session implements Track {
  readonly matrix: Matrix;
  readonly settings: Settings;
  readonly solver: Solver;
  readonly engine: Engine;
  readonly run: AnyRun;
  readonly reference: Reference;
  /** Whether a tick of the player is a whole sweep. */
  goesBySweep = false;
  /** For a reader who steers: the same matrix left to the method. */
  #rival: Session | undefined;
  #snapshot: Snapshot | undefined;
  #diagnosis: { of?: Snapshot; stall?: unknown; forecast?: unknown } = {};
  #rested: Snapshot | undefined;
  #reflections = 0;
  #totalSweeps: number | undefined;
  #owedSweep: Job | undefined;

  constructor(matrix: Matrix, settings: Settings, solver: Solver) {
    this.matrix = matrix;
    this.settings = settings;
    this.solver = solver;
    this.engine = new Engine(matrix, optionsFor(settings, solver));
    this.run = publicRun(this.engine);
    this.reference = new Reference(matrix, this.engine);
    if (this.#wantsSurvey && matrix.rows <= SCOUTED_ORDER) this.reference.survey(FOREVER);
  }

  /** The present state, worked out as the views ask for it. */
  get now(): Snapshot {
    this.#snapshot ??= this.#look();
    return this.#snapshot;
  }

  #look(): Snapshot {
    const snapshot = new Snapshot(this.engine, this.solver);
    const { reflections, sweeps, status } = snapshot.scene;
    this.#reflections = Math.max(this.#reflections, reflections);
    if (status === "converged") this.#totalSweeps = sweeps;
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

  /** The rate that the eigenvalues predict, in the method's own terms. */
  get forecast(): unknown {
    return this.engine.order <= SOLVED_EACH_FRAME ? this.now.forecast : this.#diagnosis.forecast;
  }

  /** For a larger matrix it is worked out as a chore, a frame after the run has come to rest. */
  stall(isMoving: boolean): unknown {
    if (this.engine.order <= SOLVED_EACH_FRAME) return this.now.stall;
    if (isMoving) this.#diagnosis.stall = undefined;
    return this.#diagnosis.stall;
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

  get #wantsSurvey(): boolean {
    const isWorthIt = this.solver.finds === "vector" || this.engine.order <= SURVEYED_ORDER;
    return isGeneral(this.solver) && isWorthIt && !this.reference.isSurveyed;
  }

  get #wantsDiagnosis(): boolean {
    const { order } = this.engine;
    // With a symmetric matrix's eigenvectors in hand, a vector's diagnosis is quick at any order.
    const isQuick = order <= DIAGNOSED_ONCE || (this.solver.finds === "vector" && this.reference.isSymmetric);
    return order > SOLVED_EACH_FRAME && isQuick && this.#diagnosis.of !== this.now;
  }

  get chore(): Job | undefined {
    const rival = this.#rival;
    if (rival && !rival.isOver) return rival.seeking(FOREVER);
    if (!this.hasRested) {
      return () => {
        this.#rested = this.now;
        return true;
      };
    }
    if (this.isOver && !this.now.isJudged) return (milliseconds) => this.now.judge(milliseconds);
    if (this.#wantsSurvey) {
      return (milliseconds) => {
        if (this.reference.survey(milliseconds)) this.moved();
        return this.reference.isSurveyed;
      };
    }
    if (!this.#wantsDiagnosis) return undefined;
    return () => {
      this.#diagnosis = { of: this.now, stall: this.now.stall, forecast: this.now.forecast };
      return true;
    };
  }

  /** Says that the engine has moved. */
  moved(): void {
    this.#snapshot = this.#owedSweep = undefined;
  }

  advance(ticks: number, milliseconds: number): void {
    if (ticks === FOREVER) {
      this.seeking(FOREVER)(milliseconds);
      this.comeToRest();
    } else if (this.goesBySweep) {
      // A sweep that outlasts its frame is finished before another begins.
      const job = this.#owedSweep ?? this.stepping(ticks);
      this.#owedSweep = job(milliseconds) ? undefined : job;
    } else this.seeking(this.run.index + ticks)(milliseconds);
  }

  /** At full speed a run pauses only between sweeps, so that whatever is drawn or halted has M's eigenvalues. */
  comeToRest(): void {
    this.engine.wasm.comeToRest();
    this.moved();
  }

  /** Goes on by so many ticks, or back by one. */
  stepping(ticks: number): Job {
    const { index, sweeps, phase } = this.now.scene;
    const isReducing = ticks > 0 ? phase === "reducing" : index <= this.#reflections;
    if (!this.goesBySweep || isReducing) return this.seeking(Math.max(0, index + ticks));
    if (ticks > 0) return this.until(Math.floor(sweeps) + ticks);

    const goal = Math.max(0, phase === "sweeping" ? sweeps : Math.ceil(sweeps) - 1);
    const [mark] = this.now.sweepMarks.findLast(([at, done]) => at < index && done <= goal) ?? [0];
    const [back, on] = [this.seeking(mark), this.until(goal)];
    let isBack = false;
    return (milliseconds) => {
      isBack ||= back(milliseconds);
      return isBack && (goal === 0 || on(milliseconds));
    };
  }

  seeking(index: number): Job {
    return (milliseconds) => {
      this.engine.wasm.seek(index, milliseconds);
      this.moved();
      return this.run.index === index || this.isOver;
    };
  }

  /** Runs to a count of sweeps or of operations, taking in any deflations that follow. */
  until(sweeps: number, operations = FOREVER): Job {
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
      this.#rival.advance(FOREVER, FRAME_BUDGET);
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
    if (this.engine.order <= SCOUTED_ORDER) {
      const { index, operations } = this.#look().scene;
      for (let ahead = SCOUTED_STEPS / 160; ahead < 2 * SCOUTED_STEPS; ahead *= 2) {
        this.engine.wasm.seek(index + Math.min(ahead, SCOUTED_STEPS), FOREVER);
        if (this.#look().scene.operations - operations > SCOUTED_OPERATIONS || this.isOver) break;
      }
      this.engine.wasm.seek(index, FOREVER);
    }
    this.moved();
  }

  dispose(): void {
    this.engine.dispose();
    this.#rival?.dispose();
  }
}
