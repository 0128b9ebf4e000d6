// A figure's matrix, and what became of the last one offered in its place.

import { asRefusal, failure } from "../api/errors.js";
import { gallery, leftInverse, parseMatrix } from "../api/index.js";
import { checkSymmetric, symmetricPart } from "../api/insight.js";
import { toMatrix } from "../api/matrix.js";
import { checkTextSize } from "../api/text.js";
import type { EigenscopeError, Matrix, MatrixLike } from "../api/types.js";
import { afterPaint } from "./clock.js";
import { orRefusal } from "./keep.js";

export interface Example {
  name: string;
  size?: number;
  seed?: number;
}

type Input = string | Uint8Array | MatrixLike;

interface Extras {
  /** Gives the labels for this many columns, in place of any that were read. */
  labels?: (count: number) => string[];
  dropExtraColumns?: boolean;
  note?: string;
}

export interface Problem {
  error: EigenscopeError;
  /** Set if it was read, but is not symmetric or not square. */
  matrix?: Matrix;
  input?: Input;
  /** The left inverse of `matrix`, once asked for. */
  inverse?: Matrix | Error;
}

export class Source {
  matrix: Matrix | undefined;
  example: Example | undefined;
  notes: string[] = [];
  /** Why the last input was refused. The matrix before it stays. */
  problem: Problem | undefined;
  isReading = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  clear(): void {
    this.matrix = this.example = this.problem = undefined;
    this.notes = [];
  }

  /** Like the other ways to offer a matrix, it returns whether the matrix was taken. */
  offer(input: Input, { labels, dropExtraColumns, note }: Extras = {}): boolean {
    let matrix: (Matrix & { notes?: string[] }) | undefined;
    try {
      const isText = typeof input === "string" || input instanceof Uint8Array;
      const read = isText ? parseMatrix(input, { dropExtraColumns }) : toMatrix(input);
      matrix = labels ? { ...read, labels: labels(read.cols) } : read;
      const notes = [...(Array.isArray(matrix.notes) ? matrix.notes : []), ...(note ? [note] : [])];
      return this.#accept(checkSymmetric(matrix), notes);
    } catch (error) {
      return this.refuse(error, { matrix, input });
    }
  }

  /** For a file or a long paste. Reading may take seconds, so the figure first says that it has begun. */
  async offerLarge(input: File | string): Promise<boolean> {
    this.isReading = true;
    this.#onChange();
    try {
      await afterPaint();
      return this.offer(typeof input === "string" ? input : await bytesOf(input));
    } catch (error) {
      return this.refuse(error);
    } finally {
      this.isReading = false;
      this.#onChange();
    }
  }

  pick(example: Example): boolean {
    try {
      return this.#accept(gallery(example.name, example.size, example.seed), [], example);
    } catch (error) {
      return this.refuse(error);
    }
  }

  symmetrise(matrix: Matrix): boolean {
    return this.offer(symmetricPart(matrix), { note: "This is (M + Mᵀ)/2, not the M given." });
  }

  invert(matrix: Matrix): void {
    this.problem &&= { ...this.problem, inverse: orRefusal(() => leftInverse(matrix)) };
    this.#onChange();
  }

  refuse(error: unknown, about?: Omit<Problem, "error">): false {
    this.problem = { error: asRefusal(error), ...about };
    this.#onChange();
    return false;
  }

  dismiss(): void {
    this.problem = undefined;
    this.#onChange();
  }

  #accept(matrix: Matrix, notes: string[], example?: Example): true {
    Object.assign(this, { matrix, notes, example, problem: undefined });
    this.#onChange();
    return true;
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkTextSize(file.size);
  const unreadable = (): never => {
    throw failure("unavailable", `“${file.name}” could not be read. Choose a file, not a folder.`);
  };
  return new Uint8Array(await file.arrayBuffer().catch(unreadable));
}
