// What is known of a run's matrix beforehand: its true eigenvalues, to mark where the run is heading.

import { eig, eigh, eigvalsh } from "../api/index.js";
import { type Arc, type Complex, complexesOf, quadric } from "../api/insight.js";
import { mirrorOf } from "../api/matrix.js";
import type { Engine } from "../api/run.js";
import type { Eigensystem, Matrix } from "../api/types.js";
import { repeatFor } from "./clock.js";
import { keeper, unlessRefused } from "./keep.js";

/** Up to these orders, the eigenvalues come at once by any method, or by the symmetric one. */
const [SMALL, SOLVED_ONCE] = [40, 320];

export interface Shape {
  arcs: Arc[];
  eigenvalues: Float64Array;
  eigenvectors: Float64Array[];
}

export class Reference {
  readonly #matrix: Matrix;
  readonly #engine: Engine;
  readonly #keep = keeper();
  #isSurveyed = false;

  constructor(matrix: Matrix, engine: Engine) {
    this.#matrix = matrix;
    this.#engine = engine;
  }

  /** Exactly, since that is what the general methods go by. */
  get isSymmetric(): boolean {
    const matrix = this.#matrix;
    return this.#keep("isSymmetric", () => matrix.data.every((x, at) => x === mirrorOf(matrix, at)));
  }

  /** For a symmetric method. Jacobi also gets those of a graded matrix right. */
  get eigenvalues(): Float64Array | undefined {
    const matrix = this.#matrix;
    if (matrix.rows > SOLVED_ONCE) return undefined;
    const solve = (): Float64Array =>
      matrix.rows <= SMALL ? eigh(matrix, { method: "jacobi" }).values : eigvalsh(matrix);
    return this.#keep("eigenvalues", () => unlessRefused(solve));
  }

  /** The eigenvalues' mean, and a bound on their root mean square distance from it. Neither needs a solve. */
  get spread(): [mean: number, distance: number] {
    return this.#keep("spread", () => [...this.#engine.wasm.spread()]) as [number, number];
  }

  get #isDrawable(): boolean {
    return this.#matrix.rows === 2 || this.#matrix.rows === 3;
  }

  /** The quadratic form's curve or surface, at order 2 or 3. */
  get shape(): Shape | undefined {
    if (!this.#isDrawable) return undefined;
    return this.#keep("shape", () => {
      const spectrum = unlessRefused(() => eigh(this.#matrix, { method: "jacobi" }));
      return spectrum && { arcs: quadric(spectrum), eigenvalues: spectrum.values, eigenvectors: spectrum.vectors };
    });
  }

  /** At order 2 or 3, where the eigenvectors can be drawn. */
  get eigensystem(): Eigensystem | undefined {
    return this.#isDrawable ? this.#keep("eigensystem", () => unlessRefused(() => eig(this.#matrix))) : undefined;
  }

  get isSurveyed(): boolean {
    return this.#isSurveyed;
  }

  /** Looks for a general method's true eigenvalues, which its forecast and stall need, and says whether that is done. */
  survey(milliseconds: number): boolean {
    this.#isSurveyed ||= repeatFor(milliseconds, () => this.#engine.wasm.survey());
    return this.#isSurveyed;
  }

  /** Sorted. Empty until the survey is done. */
  get values(): Complex[] {
    return this.#isSurveyed ? this.#keep("values", () => complexesOf(this.#engine.wasm.trueValues())) : [];
  }
}
