// How time and memory grow with the order, in Node.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { say } from "../../scripts/lib/shell.mjs";
import { loadPackage } from "./product.mjs";
import { figure, printTable } from "./report.mjs";
import { interleaved, median } from "./timing.mjs";

/** @import { Matrix, StepOptions } from "../../www/src/api/types.js" */

const JACOBI_ORDERS = [50, 100, 200, 500, 512];
const SOLVER_ORDERS = [64, 128, 256, 512, 1024, 2048];
const LARGEST_STEPPED_ORDER = 512;
const LARGEST_ORDER = 2048;
const { eigh, eigvalsh, gallery, steps } = await loadPackage();

/** @param {(() => unknown)[]} jobs */
const fastest = (jobs) => interleaved(jobs).map((timing) => timing.fastest);

/**
 * Starting a run takes O(n²), so it is spread over a multiple of n steps.
 * @param {Matrix} m
 */
const jacobiSteps = (m) => 20 * m.rows;

/**
 * @param {Matrix} m
 * @param {StepOptions["pivot"]} pivot
 */
function rotate(m, pivot) {
  const run = steps(m, { method: "jacobi", pivot });
  run.seek(jacobiSteps(m));
  run.dispose();
}

/** @param {Matrix} m */
function stepToTheEnd(m) {
  const run = steps(m);
  run.runFor(Number.POSITIVE_INFINITY);
  run.dispose();
}

/** @param {number} order */
function peakDoubles(order) {
  const script = fileURLToPath(new URL("memory.mjs", import.meta.url));
  return Number.parseInt(execFileSync(process.execPath, [script, String(order)], { encoding: "utf8" }), 10) / 8;
}

/**
 * The first steps are the dearest: each reflection works on a smaller block than the one before.
 * @param {Matrix} m
 * @param {StepOptions["method"]} method
 */
function firstSteps(m, method) {
  const run = steps(m, { method });
  const times = Array.from({ length: 41 }, () => {
    const start = performance.now();
    run.step();
    return performance.now() - start;
  });
  run.dispose();
  return [method ?? "", figure(median(times)), figure(Math.max(...times))];
}

/** @param {number} order */
function routes(order) {
  const m = gallery("random", order, 1);
  const spectrum = eigh(m);
  const jobs = [() => eigh(m), () => eigh(m, { method: "qr" }), () => eigvalsh(m), () => spectrum.power(2)];
  const [whole, byQr, values, power, stepped] = fastest(
    order <= LARGEST_STEPPED_ORDER ? [...jobs, () => stepToTheEnd(m)] : jobs,
  );
  const peak = peakDoubles(order) / order ** 2;
  return [order.toLocaleString("en"), ...[whole, byQr, values, stepped, power, peak].map(figure)];
}

export function benchScaling() {
  say("Timing Eigenscope alone at several orders");
  const headings = ["order", "eigh", "eigh by QR", "eigvalsh", "stepped QR run", "power", "eigh's peak, n² doubles"];
  printTable("Fastest ms, and wasm memory", headings, SOLVER_ORDERS.map(routes));

  const matrices = JACOBI_ORDERS.map((order) => gallery("random", order, 1));
  const times = fastest(matrices.flatMap((m) => [() => rotate(m, "largest"), () => rotate(m, "cyclic")]));
  const rotations = matrices.map((m, i) => {
    const microseconds = times.slice(2 * i, 2 * i + 2).map((ms) => (1000 * ms) / jacobiSteps(m));
    return [m.rows, ...microseconds.flatMap((time) => [time, (1000 * time) / m.rows]).map(figure)];
  });
  printTable("One Jacobi step", ["order", "largest pivot, µs", "ns / n", "cyclic, µs", "ns / n"], rotations);

  const largest = gallery("random", LARGEST_ORDER, 1);
  const rows = [firstSteps(largest, "qr"), firstSteps(largest, "jacobi")];
  printTable(`The first steps at order ${LARGEST_ORDER}, ms`, ["method", "median", "longest"], rows);
}
