// What the embedding tests share: a matrix with known eigenvalues, and ways to see what a figure is doing.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/shell.mjs";
import { expect, expectClose, numbers, press, test } from "./fixtures.mjs";
import { serve } from "./server.mjs";

/** With `other`, a second site on another origin. */
export const twoSites = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  other: async ({}, use) => {
    const other = await serve();
    await use(other);
    other.close();
  },
});

export const SCRIPT = '<script src="eigenscope.js"></script>';
export const MATRIX = "2 -1 0; -1 2 -1; 0 -1 2";
export const VALUES = [2 - Math.SQRT2, 2, 2 + Math.SQRT2];
export const scope = (attributes = "") => `<eigen-scope matrix="${MATRIX}" ${attributes}></eigen-scope>`;
/** Unshifted sweeps never separate its eigenvalues, 1 and −1, so it plays for ever. */
export const endless = (attributes = "") => `<eigen-scope example="swap" shift="none" ${attributes}></eigen-scope>`;

export const fileText = (name) => readFileSync(join(root, name), "utf8");

let pages = 0;

/** Serves exactly this markup, with no script added, and opens it. */
export const open = (page, site, markup, headers) =>
  page.goto(site.add(`host-${pages++}.html`, `<!doctype html><title>Host</title>${markup}`, headers));

export async function expectValues(figure, values = VALUES) {
  await expect(figure.locator(".results > .title", { hasText: /^Eigenvalues/ })).toBeVisible();
  expectClose(await numbers(figure.locator(".results .value")), values, 1e-11);
}

/** Presses Finish, as a reader would, and checks the answer on screen. */
export async function expectSolves(figure, values = VALUES) {
  await press(figure, "Finish");
  await expectValues(figure, values);
}

export const indexOf = (figure) => figure.evaluate((element) => element.run.index);
export const cellsOf = (figure) => numbers(figure.getByRole("grid").first().getByRole("gridcell"));
export const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name);

/** Lets the page draw some frames. Work that a figure was going to do happens in them, however slow the machine. */
export const frames = (page, count = 10) =>
  page.evaluate(async (count) => {
    for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  }, count);

/** Brings a figure into sight and waits out its work, since a busy machine can spread even a little over frames. */
export async function settle(figure) {
  await figure.scrollIntoViewIfNeeded();
  await expect.poll(() => figure.evaluate(({ player }) => player.isBusy)).toBe(false);
}

/** Gives each page a global `wasm`, which counts instances, calls into them, and runs not yet freed. */
export const watchWasm = (page) =>
  page.addInitScript(() => {
    globalThis.wasm = { instances: 0, calls: 0, runs: 0 };
    const counted = (name, call) => {
      return (...args) => {
        wasm.calls++;
        wasm.runs += { run_new: 1, __wbg_run_free: -1 }[name] ?? 0;
        return call(...args);
      };
    };
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      const entries = Object.entries(instance.exports);
      const exports = entries.map(([name, it]) => [name, typeof it === "function" ? counted(name, it) : it]);
      wasm.instances++;
      return Object.defineProperty(instance, "exports", { value: Object.fromEntries(exports) });
    };
    // A run must be freed by its figure, and not whenever the collector happens to come by.
    FinalizationRegistry.prototype.register = () => {};
  });

/** Takes the console errors that a test has provoked out of the list that would fail it. */
export function forgive(errors, pattern) {
  errors.splice(0, errors.length, ...errors.filter((error) => !pattern.test(error)));
}
