// Measurements that run inside the page. Each is sent there on its own, so none can use another.

/** @typedef {import("../../www/src/elements/index.js").EigenScope} EigenScope */

/**
 * Gives the playground a new random matrix, and waits until it is at rest.
 * @param {object} settings
 */
export async function load(settings) {
  const scope = /** @type {EigenScope} */ (document.querySelector("eigen-scope"));
  const usual = { method: null, shift: null, implicit: null, pivot: null, step: null };
  Object.assign(scope, usual, { example: "random", seed: Number(scope.seed ?? 0) + 1 }, settings);
  await scope.ready;
  do await new Promise((later) => setTimeout(later, 200));
  while (scope.player.isBusy);
}

/** @param {number} milliseconds */
export async function frameRate(milliseconds) {
  const scope = /** @type {EigenScope} */ (document.querySelector("eigen-scope"));
  const frame = () => new Promise(requestAnimationFrame);
  scope.play();
  const start = await frame();
  let [frames, now] = [0, start];
  for (; now - start < milliseconds; frames++) now = await frame();
  return (1000 * frames) / (now - start);
}

/**
 * Presses Finish and waits for a click. The longest task is taken as the longest wait between beats of a
 * timer, which overstates it by up to the timer's 4 ms.
 * @returns {Promise<{ longest: number, halt?: number, redraws: number }>}
 */
export function watchFinish() {
  const scope = /** @type {EigenScope} */ (document.querySelector("eigen-scope"));
  let [longest, redraws, previous] = [0, 0, performance.now()];
  const beat = () => {
    const now = performance.now();
    [longest, previous] = [Math.max(longest, now - previous), now];
  };
  const timer = setInterval(beat);
  const count = () => redraws++;
  scope.addEventListener("eigen-step", count);
  scope.finish();
  return new Promise((resolve) => {
    /** @param {Event} click */
    const onClick = (click) =>
      // A message sent from a frame's callback arrives once that frame has been painted.
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
          beat();
          clearInterval(timer);
          scope.removeEventListener("eigen-step", count);
          const halt = scope.player.mode === "halted" ? performance.now() - click.timeStamp : undefined;
          resolve({ longest, halt, redraws });
        };
        port2.postMessage(0);
      });
    addEventListener("click", onClick, { once: true });
  });
}

/** From Finish to the end of the run, drawn; and `eigh` on the same matrix. */
export async function finishTime() {
  const scope = /** @type {EigenScope} */ (document.querySelector("eigen-scope"));
  const matrix = Eigenscope.gallery("random", Number(scope.size), Number(scope.seed));
  const before = performance.now();
  Eigenscope.eigh(matrix);
  const eigh = performance.now() - before;
  await new Promise((later) => setTimeout(later, 50));
  const start = performance.now();
  await new Promise((ended) => {
    scope.addEventListener("eigen-end", ended, { once: true });
    scope.finish();
  });
  return { eigh, finish: performance.now() - start };
}

/**
 * Moves the scrubber to scattered places, and times each move until it is laid out.
 * @param {number} length
 */
export async function seekTimes(length) {
  const scope = /** @type {EigenScope} */ (document.querySelector("eigen-scope"));
  const scrubber = /** @type {HTMLInputElement} */ (scope.renderRoot.querySelector(".scrubber input"));
  if (Number(scrubber.max) < length) throw new Error(`The run has only ${scrubber.max} steps.`);
  const times = [];
  for (let i = 1; i <= 100; i++) {
    await new Promise(requestAnimationFrame);
    const [index, start] = [(i * 61_803) % length, performance.now()];
    scrubber.value = String(index);
    scrubber.dispatchEvent(new Event("input"));
    while (scope.run?.index !== index) await new Promise(requestAnimationFrame);
    scope.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}
