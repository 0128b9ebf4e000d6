// `eigh` beside its peers. The same code runs in Node and in a browser.

import { contenders } from "./contenders.mjs";
import { interleaved } from "./timing.mjs";

/** @import { Matrix } from "../../www/src/api/types.js" */
/** @import { Answer, Libraries } from "./contenders.mjs" */
/** @typedef {{ order: number, timings: Record<string, import("./timing.mjs").Timing> }} Comparison */

const ORDERS = [8, 32, 128, 512];
const SEED = 1;
/** This catches a wrong answer. How many digits are right is the accuracy tests' business. */
const ALLOWED_ERROR = 1e-9;

/**
 * The largest entry of VΛVᵀ − M or of VVᵀ − I.
 * @param {Matrix} m
 * @param {Answer} answer
 */
function largestError({ rows: n, data }, { values, vector }) {
  const [rebuilt, identity] = [new Float64Array(n * n), new Float64Array(n * n)];
  for (let k = 0; k < n; k++) {
    const v = Float64Array.from(vector(k));
    const value = values[k];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        rebuilt[i * n + j] += value * v[i] * v[j];
        identity[i * n + j] += v[i] * v[j];
      }
    }
  }
  const error = (/** @type {number} */ at) =>
    Math.max(Math.abs(rebuilt[at] - data[at]), Math.abs(identity[at] - Number(at % (n + 1) === 0)));
  return data.reduce((largest, _, at) => Math.max(largest, error(at)), 0);
}

/**
 * @param {Libraries} libraries
 * @returns {Promise<Comparison[]>}
 */
export async function compare(libraries) {
  const everyone = await contenders(libraries);
  return ORDERS.map((order) => {
    const m = libraries.api.gallery("random", order, SEED);
    const entered = everyone.filter(({ largestOrder = order }) => order <= largestOrder);
    const jobs = entered.map(({ name, prepare }) => {
      const job = prepare(m);
      const error = largestError(m, job());
      if (!(error <= ALLOWED_ERROR)) throw new Error(`${name} is out by ${error} at order ${order}.`);
      return job;
    });
    const times = interleaved(jobs);
    return { order, timings: Object.fromEntries(entered.map(({ name }, i) => [name, times[i]])) };
  });
}
