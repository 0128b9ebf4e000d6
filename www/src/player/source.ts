// A figure's matrix, and what became of the last one offered in its place.

import { asRefusal, failure } from "../api/errors.js";
import { gallery, parseMatrix } from "../api/index.js";
import { type Asymmetry, asymmetryOf, symmetricPart } from "../api/insight.js";
import { mirrorOf, toMatrix } from "../api/matrix.js";
import { checkTextSize } from "../api/text.js";
import type { EigenscopeError, Matrix, MatrixLike } from "../api/types.js";
import { afterPaint } from "./clock.js";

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
  /** Takes it even if it is not symmetric and the figure wants it to be. */
  insists?: boolean;
}

export interface Problem {
  error: EigenscopeError;
  /** Set if it was read, but is not symmetric or not square. */
  matrix?: Matrix;
  input?: Input;
  asymmetry?: Asymmetry["kind"];
}

export class Source {
  matrix: Matrix | undefined;
  asymmetry: Asymmetry | undefined;
  example: Example | undefined;
  notes: string[] = [];
  /** Why the last input was refused. The matrix before it stays. */
  problem: Problem | undefined;
  isReading = false;
  readonly #onChange: () => void;
  readonly #allows: (asymmetry: Asymmetry) => boolean;

  constructor(onChange: () => void, allows: (asymmetry: Asymmetry) => boolean) {
    this.#onChange = onChange;
    this.#allows = allows;
  }

  clear(): void {
    this.matrix = this.asymmetry = this.example = this.problem = undefined;
    this.notes = [];
  }

  /** Like the other ways to offer a matrix, it returns whether the matrix was taken. */
  offer(input: Input, { labels, dropExtraColumns, note, insists }: Extras = {}): boolean {
    let matrix: (Matrix & { notes?: string[] }) | undefined;
    try {
      const isText = typeof input === "string" || input instanceof Uint8Array;
      const read = isText ? parseMatrix(input, { dropExtraColumns }) : toMatrix(input);
      matrix = labels ? { ...read, labels: labels(read.cols) } : read;
      const notes = [...(Array.isArray(matrix.notes) ? matrix.notes : []), ...(note ? [note] : [])];
      // A copy, since the caller may go on to change theirs.
      const { rows, cols, data } = matrix;
      return this.#accept(
        { rows, cols, data: data === (input as Matrix).data ? data.slice() : data, labels: matrix.labels },
        notes,
        insists,
      );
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

  pick(example: Example, insists = false): boolean {
    try {
      return this.#accept(gallery(example.name, example.size, example.seed), [], insists, example);
    } catch (error) {
      return this.refuse(error);
    }
  }

  symmetrise(matrix: Matrix): boolean {
    return this.offer(symmetricPart(matrix), { note: "This is (M + Mᵀ)/2, not the M given." });
  }

  transpose(matrix: Matrix): boolean {
    return this.offer({ ...matrix, data: matrix.data.map((_, at) => mirrorOf(matrix, at)) }, { insists: true });
  }

  /** Makes the entry's mirror image the same as the entry. */
  mirror(matrix: Matrix, row: number, col: number): boolean {
    const data = matrix.data.slice();
    data[col * matrix.cols + row] = data[row * matrix.cols + col];
    return this.offer({ ...matrix, data });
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

  #accept(matrix: Matrix, notes: string[], insists = false, example?: Example): boolean {
    const asymmetry = asymmetryOf(matrix);
    if (asymmetry && example) asymmetry.kind = "intended";
    if (asymmetry && !insists && !this.#allows(asymmetry))
      return this.refuse(asymmetry.error, { matrix, asymmetry: asymmetry.kind });
    Object.assign(this, { matrix, asymmetry, notes, example, problem: undefined });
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
