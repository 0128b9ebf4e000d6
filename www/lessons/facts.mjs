// The numbers that the lessons quote as {{name}}. Each comes from running the figure that it stands beside.

import { eigh, eigvalsh, leftInverse, parseMatrix } from "eigenscope";
import { matrixOf, record, rowsOf } from "../../scripts/lessons/run.mjs";

/** @typedef {Record<string, import("../../scripts/lessons/run.mjs").Attributes>} Figures */

/**
 * Significant digits, without trailing zeros. A negative, tiny or huge result is TeX, and belongs between dollars.
 * @param {number} x
 */
function number(x, digits = 4) {
  if (x === 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e6)) return String(Number(x.toPrecision(digits)));
  const [mantissa, exponent] = x
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  return `${mantissa === 1 ? "" : `${mantissa} \\times `}10^{${exponent}}`;
}

/** @param {Figures} figures */
function eigenvectors(figures) {
  const [map, pair] = [record(figures.map).values, record(figures["close-pair"]).values];
  const lopsided = rowsOf(matrixOf(figures.lopsided));
  const averaged = eigvalsh(lopsided.map((row, i) => row.map((x, j) => (x + lopsided[j][i]) / 2)));
  return {
    mapSmaller: number(map[0]),
    mapLarger: number(map[1]),
    pairSmaller: number(pair[0], 12),
    pairLarger: number(pair[1], 12),
    axesRotations: record(figures.axes).rotations,
    averagedSmaller: number(averaged[0]),
    averagedLarger: number(averaged[1]),
  };
}

/** How many rows besides the pivot's own have their largest entry in one of its columns, on average. */
function rescans() {
  const run = record({ example: "random", size: "30", method: "jacobi" });
  const counts = run.taken.map((step, index) => {
    const pivot = step.kind === "jacobi" ? [step.k, step.l] : [];
    const sizes = run.after(index).map((row, i) => row.slice(0, i).map(Math.abs));
    return sizes.filter((row, i) => !pivot.includes(i) && pivot.includes(row.indexOf(Math.max(...row)))).length;
  });
  return counts.reduce((sum, count) => sum + count) / counts.length;
}

/** @param {Figures} figures */
function jacobi(figures) {
  const [one, speed] = [record(figures["one-rotation"]), record(figures["jacobi-speed"])];
  const [turn] = one.taken.filter((step) => step.kind === "jacobi");
  const pairs = (speed.values.length * (speed.values.length - 1)) / 2;
  // The theorem's rate, kept up until everything off the diagonal is ε of what it was.
  const promised = (2 * Math.log(Number.EPSILON)) / Math.log(1 - 1 / pairs);
  return {
    oneAngle: number((Math.asin(turn.sin) * 180) / Math.PI, 3),
    oneSmaller: number(one.values[0]),
    oneLarger: number(one.values[1]),
    filledIn: number(record(figures["fill-in"]).after(2)[1][2], 3),
    largestRotations: speed.rotations,
    cyclicRotations: record({ ...figures["jacobi-speed"], pivot: "cyclic" }).rotations,
    promisedRotations: Number(promised.toPrecision(1)).toLocaleString("en"),
    epsilon: number(Number.EPSILON, 2),
    rescans: number(rescans(), 2),
    greedyRotations: record(figures.beat).rotations,
    cleverRotations: record(figures.beat, [{ pivot: [0, 1] }, { pivot: [2, 3] }, { pivot: [1, 3] }]).rotations,
  };
}

/** @param {Figures} figures */
function sweeps(figures) {
  return {
    firstAlpha: number(record(figures.reflections).after(1)[1][0]),
    clearingReflections: record(figures.clearing).taken.filter(({ kind }) => kind === "householder").length,
    triangleLast: number(record(figures.triangle).firstSweeps()[0].entry, 3),
    unshiftedSweeps: record(figures.unshifted).sweeps,
    slowSweeps: Number((-16 / Math.log10(0.99)).toPrecision(2)).toLocaleString("en"),
  };
}

/** @param {Figures} figures */
function shifts(figures) {
  const simple = record(figures["simple-shift"]);
  const rows = simple
    .firstSweeps()
    .map(({ shift, entry }, i) => `| ${i + 1} | $${shift.toFixed(8)}$ | $${number(entry, 2)}$ |`);
  return {
    nearShiftEntry: number(record(figures["your-shift"], [{ shift: 2.9 }]).firstSweeps()[0].entry, 2),
    tourSimple: simple.sweeps,
    tourNone: record({ ...figures.race, shift: "none" }).sweeps,
    tourWilkinson: record(figures.race).sweeps,
    simpleTable: ["| Sweep | Shift $\\now\\sigma$ | Size of $b_{n-1}$ after it |", "|-|-|-|", ...rows].join("\n"),
    stallWilkinson: record({ ...figures.stall, shift: "wilkinson" }).sweeps,
    tieShift: number(record(figures.tie).firstSweeps()[0].shift),
    hundredSweeps: record({ example: "random", size: "100" }).sweeps,
  };
}

/** @param {Figures} figures */
function implicit({ pair, tiny }) {
  return {
    pairSweeps: record(pair).sweeps,
    tinyTrue: number(record({ ...tiny, method: "jacobi" }).values[0], 3),
    tinyExplicit: number(record(tiny).values[0]),
    tinyImplicit: number(record({ ...tiny, implicit: "true" }).values[0], 3),
  };
}

/** @param {Figures} figures */
function uses(figures) {
  const [modes, fibonacci, square, hilbert] = ["modes", "fibonacci", "functions", "stable"].map((name) =>
    eigh(matrixOf(figures[name])),
  );
  const [[first, second], [, third]] = rowsOf(fibonacci.power(6));
  const root = rowsOf(square.power(0.5)).map((row) => row.map((x) => number(x)).join(" & "));
  const [lost] = rowsOf(leftInverse(parseMatrix("1 1; 1e-9 0; 0 1e-9")));
  return {
    modeRatio: number(Math.sqrt(modes.conditionNumber()), 2),
    fibonacci: `${number(first)}, ${number(second)} and ${number(third)}`,
    golden: number(fibonacci.values[1]),
    squareRoot: `\\smallmat{${root.join(" \\\\ ")}}`,
    hilbertSmallest: number(hilbert.values[0], 2),
    hilbertDropped: hilbert.values.filter((value) => value <= 1e-5 * Math.max(...hilbert.values)).length,
    slopeWeights: `(${rowsOf(leftInverse(matrixOf(figures.tall)))[1].map((x) => number(x))})`,
    lostProduct: number(lost[0] + 1e-9 * lost[1]),
    gradedWrong: number(record(figures.graded).values[0], 3),
    gradedRight: Array.from(record({ ...figures.graded, method: "jacobi" }).values, (x) => number(x, 6)).join("$, $"),
  };
}

/**
 * @param {Figures} figures The attributes of each, by its name.
 * @returns {Record<string, string | number>}
 */
export function facts(figures) {
  return Object.assign({}, ...[eigenvectors, jacobi, sweeps, shifts, implicit, uses].map((lesson) => lesson(figures)));
}
