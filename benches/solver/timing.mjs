// Timing on a machine that is doing other things too.

/** @typedef {{ median: number, fastest: number, times: number[] }} Timing Milliseconds a call, and that in each round. */

/** Long enough for a browser's coarse clock, short enough that neighbours share the same noise. */
const BATCH_MS = 5;
/** Engines optimise a function only once it has run for a while. */
const WARM_UP_MS = 300;
const ROUNDS = 61;
/** A job that would take longer than this over all the rounds sits out the later ones. */
const MOST_MS = 6000;
const FEWEST_ROUNDS = 3;

/** @param {number[]} numbers */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Milliseconds a call.
 * @param {() => unknown} job
 * @param {number} calls
 */
function time(job, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) job();
  return (performance.now() - start) / calls;
}

/**
 * How many calls make a batch.
 * @param {() => unknown} job
 */
function warmUp(job) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < WARM_UP_MS; calls++) job();
  return Math.ceil(BATCH_MS / time(job, Math.ceil((calls * BATCH_MS) / WARM_UP_MS)));
}

/**
 * The jobs take turns, so that a slow spell falls on all alike. Other work can only add time, so on a
 * busy machine the fastest batch says more than the median.
 * @param {(() => unknown)[]} jobs
 * @returns {Timing[]}
 */
export function interleaved(jobs) {
  const entries = jobs.map((job) => ({ job, calls: warmUp(job), times: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { job, calls, times } of entries) {
      const isInTime = round < FEWEST_ROUNDS || round * calls * median(times) < MOST_MS;
      if (times.length === round && isInTime) times.push(time(job, calls));
    }
  }
  return entries.map(({ times }) => ({ median: median(times), fastest: Math.min(...times), times }));
}

/**
 * How many times as long one job takes as another. It is taken round by round, since the machine's speed may change
 * between rounds, and the two jobs' own medians may then come from different spells.
 * @param {Timing} slow
 * @param {Timing} fast
 */
export const ratio = (slow, fast) => median(slow.times.slice(0, fast.times.length).map((t, i) => t / fast.times[i]));
