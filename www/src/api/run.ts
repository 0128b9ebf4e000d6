import { failure } from "./errors.js";
import { Run as WasmRun } from "./generated/eigenscope.js";
import { PlainSpectrum } from "./spectrum.js";
import type { Choice, Matrix, Run, Spectrum, Status, Step } from "./types.js";

/** A run's wasm half. The figures hold this; everyone else sees only the `Run` made from it. */
export class Engine {
  readonly order: number;
  readonly labels: string[] | undefined;
  /** Called when the run is moved through its public face. */
  onMove: (() => void) | undefined;
  #wasm: WasmRun | undefined;

  constructor(m: Matrix, options?: object) {
    this.#wasm = new WasmRun(m.rows, m.cols, m.data, options);
    this.order = m.rows;
    this.labels = m.labels;
  }

  get wasm(): WasmRun {
    if (this.#wasm) return this.#wasm;
    throw failure("unavailable", "This run has been disposed. Start another with steps().");
  }

  get isDisposed(): boolean {
    return !this.#wasm;
  }

  spectrum(): Spectrum {
    return new PlainSpectrum(this.wasm.spectrum(), this.order);
  }

  dispose(): void {
    this.#wasm?.free();
    this.#wasm = undefined;
  }
}

export class PublicRun implements Run {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  get index(): number {
    return this.#engine.wasm.index();
  }

  get status(): Status {
    return this.#engine.wasm.status();
  }

  step(choice?: Choice): Step | undefined {
    const step = this.#engine.wasm.step(choice);
    this.#engine.onMove?.();
    return step;
  }

  runFor(milliseconds: number): void {
    this.#engine.wasm.runFor(milliseconds);
    this.#engine.onMove?.();
  }

  seek(index: number): void {
    this.#engine.wasm.seek(index, Number.POSITIVE_INFINITY);
    this.#engine.onMove?.();
  }

  matrix(): Matrix {
    const { wasm, labels } = this.#engine;
    return labels ? { ...wasm.matrix(), labels: [...labels] } : wasm.matrix();
  }

  basis(): Matrix {
    return this.#engine.wasm.basis();
  }

  spectrum(): Spectrum {
    return this.#engine.spectrum();
  }

  dispose(): void {
    this.#engine.dispose();
    this.#engine.onMove?.();
  }

  *[Symbol.iterator](): Iterator<Step> {
    for (let step = this.step(); step; step = this.step()) yield step;
  }
}
