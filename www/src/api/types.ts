/** A dense matrix, stored row by row. */
export type Matrix = { rows: number; cols: number; data: Float64Array; labels?: string[] };

/** A `Matrix`, or an array of rows. */
export type MatrixLike = Matrix | ArrayLike<number>[];

export type Method = "qr" | "jacobi";
export type Shift = "none" | "simple" | "wilkinson";
export type Pivot = "largest" | "cyclic";
export type Status = "running" | "converged" | "limit";

export interface StepOptions {
  /** Default `"qr"`. */
  method?: Method;
  /** For QR. Default `"wilkinson"`. */
  shift?: Shift;
  /** For QR: chase a bulge (the default), or form the triangle. */
  implicit?: boolean;
  /** For Jacobi. Default `"largest"`. */
  pivot?: Pivot;
  /** How small, beside its two diagonal entries, an entry must be to count as zero. Default 2⁻⁵². */
  tolerance?: number;
  /** Default 10000; may be `Infinity`. */
  maxSweeps?: number;
}

/** Jacobi's pivot for this step, or QR's shift for the next sweep to begin. */
export interface Choice {
  pivot?: [number, number];
  shift?: number;
}

/** One thing a solver did. Indices start at 0. */
export type Step =
  | { kind: "jacobi"; k: number; l: number; cos: number; sin: number }
  | { kind: "householder"; column: number }
  | { kind: "shift"; shift: number; lo: number; hi: number }
  | { kind: "givens"; k: number; cos: number; sin: number; side: "left" | "right" | "both" }
  | { kind: "sweep"; shift: number; lo: number; hi: number }
  | { kind: "deflate"; index: number };

/** The decomposition M = V Λ Vᵀ. It owns no wasm memory. */
export interface Spectrum {
  /** Ascending. */
  values: Float64Array;
  /** `vectors[i]` belongs to `values[i]`. It has length 1, and its largest component is positive. */
  vectors: Float64Array[];
  determinant(): number;
  /** The largest eigenvalue over the smallest, in magnitude; `Infinity` if one is zero. */
  conditionNumber(): number;
  /** M to any real power. */
  power(p: number): Matrix;
  /** f(M) = V f(Λ) Vᵀ. */
  apply(f: (x: number) => number): Matrix;
  /** Inverts the eigenvalues above `tolerance` × max|λ| and drops the rest. Default n × 2⁻⁵². */
  inverse(tolerance?: number): Matrix;
}

/** A list of complex numbers: number i is `re[i]` + `im[i]` i. */
export type Complexes = { re: Float64Array; im: Float64Array };

/** The decomposition M = Z T Zᵀ. */
export interface Schur {
  /** Upper triangular, except for a block [a b; c a] with bc < 0 for each complex pair a ± i√|bc|. */
  t: Matrix;
  /** Orthogonal. Its columns are the Schur vectors, which in general are not eigenvectors. */
  z: Matrix;
}

/** What `eig` finds. It owns no wasm memory. */
export interface Eigensystem {
  /** By real part, then imaginary part. Pairs are exact conjugates. */
  values: Complexes;
  /** `vectors[i]` belongs to value i. It has length 1, and its largest component is real and positive. */
  vectors: Complexes[];
  /** 1 / |yᴴx| for each value: 1 if M is symmetric, and huge or `Infinity` if the value is defective. */
  conditions: Float64Array;
}

/** A solver at work. It is lazy, and is freed by the collector or at once by `dispose()`. */
export interface Run extends Iterable<Step> {
  /** Takes one step, or returns `undefined` at the end. A new choice replaces what once followed. */
  step(choice?: Choice): Step | undefined;
  /** Takes steps until the time is up or the run ends. */
  runFor(milliseconds: number): void;
  /** Goes back or forward to the same state, bit for bit. Stops at the end if that comes first. */
  seek(index: number): void;
  /** Steps taken. */
  readonly index: number;
  readonly status: Status;
  /** As it stands now, bulge and fill-in included. */
  matrix(): Matrix;
  /** V so far. */
  basis(): Matrix;
  /** The present estimates. */
  spectrum(): Spectrum;
  dispose(): void;
}

export type ErrorCode =
  | "not-symmetric"
  | "not-square"
  | "not-finite"
  | "empty"
  | "too-large"
  | "parse"
  | "bad-option"
  | "domain"
  | "no-convergence"
  | "unavailable";

/** What this package throws. The message names the place and the remedy. */
export interface EigenscopeError extends Error {
  code: ErrorCode;
  /** The entry at fault, counted from 0. */
  row?: number;
  col?: number;
  /** The place in the text, counted from 1. */
  line?: number;
  column?: number;
  /** The names of a table's columns that match none of its rows. */
  extraColumns?: string[];
}
