// A program written against the first release. It must compile and run, unchanged, against every later one.

import {
  type Choice,
  type EigenscopeError,
  type ErrorCode,
  eigh,
  eigvalsh,
  gallery,
  init,
  leftInverse,
  type Matrix,
  type MatrixLike,
  type Method,
  type Pivot,
  parseMatrix,
  type Run,
  type Shift,
  type Spectrum,
  type Status,
  type Step,
  type StepOptions,
  steps,
} from "eigenscope";
import type { EigenRaceElement, EigenScopeElement, EigenSpectrumElement } from "eigenscope/elements";

// A record over a union stops compiling if the union gains or loses a member.
const METHODS: Record<Method, number> = { qr: 0, jacobi: 0 };
const SHIFTS: Record<Shift, number> = { none: 0, simple: 0, wilkinson: 0 };
const PIVOTS: Record<Pivot, number> = { largest: 0, cyclic: 0 };
const STATUSES: Record<Status, string> = { running: "goes on", converged: "is done", limit: "gave up" };
const CODES: Record<ErrorCode, number> = {
  "not-symmetric": 1,
  "not-square": 2,
  "not-finite": 3,
  empty: 4,
  "too-large": 5,
  parse: 6,
  "bad-option": 7,
  domain: 8,
  "no-convergence": 9,
  unavailable: 10,
};

function fields(step: Step): (number | "left" | "right" | "both")[] {
  switch (step.kind) {
    case "jacobi":
      return [step.k, step.l, step.cos, step.sin];
    case "householder":
      return [step.column];
    case "shift":
    case "sweep":
      return [step.shift, step.lo, step.hi];
    case "givens":
      return [step.k, step.cos, step.sin, step.side];
    case "deflate":
      return [step.index];
    default:
      return step satisfies never;
  }
}

function refusal(call: () => unknown): unknown[] {
  try {
    return [call()];
  } catch (thrown) {
    const { code, row, col, line, column, extraColumns } = thrown as EigenscopeError;
    return [CODES[code], row, col, line, column, extraColumns].filter((part) => part !== undefined);
  }
}

/** Only compiled: the browser tests run the elements. */
export function page(scope: EigenScopeElement, race: EigenRaceElement, spectrum: EigenSpectrumElement): Step[] {
  const run: Run | undefined = scope.run;
  const seen: Step[] = [];
  scope.addEventListener("eigen-step", ({ detail }) => detail.step && seen.push(detail.step));
  scope.addEventListener("eigen-end", ({ detail }) => run?.seek(detail.index));
  scope.addEventListener("eigen-change", () => race.ready.then(() => race.finish()));
  [scope.matrix, scope.method, scope.shift, scope.implicit, scope.pivot] = [[[1]], "qr", "none", false, null];
  [race.methods, race.mode, race.step, race.speed, race.autoplay] = ["simple", "pair", 3, 2, true];
  [spectrum.function, spectrum.power, spectrum.tolerance, spectrum.digits] = ["log", 2, 1e-6, 6];
  scope.play();
  scope.halt();
  return seen;
}

await init();
const show = (numbers: ArrayLike<number>): string => Array.from(numbers, (x) => x.toFixed(6)).join(" ");
const parsed: Matrix & { notes: string[] } = parseMatrix("5\n4 5", { dropExtraColumns: true });
const m: MatrixLike = parsed;
const spectrum: Spectrum = eigh(m, { method: "jacobi" });
console.log(show(spectrum.values), show(spectrum.vectors[1]), show(eigvalsh(m)), parsed.notes.length);
console.log(show([spectrum.determinant(), spectrum.conditionNumber()]), show(spectrum.power(0.5).data));
console.log(show(spectrum.apply(Math.log).data), show(spectrum.inverse(0.5).data), show(leftInverse([[1], [1]]).data));

// Types taken from the function itself, and the function as a value, depend on the order of any overloads.
const start: (m: MatrixLike, options?: StepOptions) => Run = steps;
const options: Parameters<typeof steps>[1] = { shift: "simple", implicit: false, tolerance: 1e-9, maxSweeps: 50 };
const inferred: ReturnType<typeof steps> = start(gallery("tour"), options);
const run: Run = inferred;
const choice: Choice = { shift: 1 };
run.step(choice);
console.log([...run].flatMap(fields).length, run.index, STATUSES[run.status]);
run.seek(4);
run.runFor(Number.POSITIVE_INFINITY);
console.log(show(run.spectrum().values), run.matrix().rows, run.basis().cols);
run.dispose();

for (const method of Object.keys(METHODS) as Method[]) {
  for (const shift of Object.keys(SHIFTS) as Shift[]) {
    for (const pivot of Object.keys(PIVOTS) as Pivot[]) {
      for (const step of steps(gallery("random", 3, 2), { method, shift, pivot }))
        METHODS[method] += fields(step).length;
    }
  }
}
console.log(METHODS.qr, METHODS.jacobi);

const lopsided = parseMatrix("1 2; 3 4");
const calls = [
  () => eigh(lopsided),
  () => steps(lopsided),
  () => steps(lopsided, { method: "jacobi" }),
  () => parseMatrix("1 2\n3 ?"),
  () => parseMatrix(",x,mean\nx,4,70"),
  () => run.step({ pivot: [0, 1] }),
];
console.log(JSON.stringify(calls.map(refusal)));
