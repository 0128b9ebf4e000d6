// Many figures, figures out of sight, and figures that come and go.

import {
  cellsOf,
  endless,
  expectSolves,
  expectValues,
  frames,
  indexOf,
  MATRIX,
  scope,
  settle,
  watchWasm,
} from "./embed-helpers.mjs";
import { expect, FIGURES, press, ready, test } from "./fixtures.mjs";

const PLAYING = 'autoplay speed="1000"';
const GAP = '<div style="height: 3000px"></div>';
const counts = (page) => page.evaluate(() => wasm);

test.beforeEach(({ page }) => watchWasm(page));

async function expectMoving(figure) {
  const before = await indexOf(figure);
  await expect.poll(() => indexOf(figure)).toBeGreaterThan(before);
}

async function expectNoWork(page) {
  // The news that a figure is out of sight itself takes a frame or two to arrive.
  await expect(async () => {
    const { calls } = await counts(page);
    await frames(page, 20);
    expect((await counts(page)).calls).toBe(calls);
  }).toPass({ timeout: 20_000 });
}

test("twenty figures share one wasm instance, and each has its own run", async ({ page, show }) => {
  const markup = Array.from({ length: 20 }, (_, i) => `<eigen-scope matrix="${i} 1; 1 ${i}"></eigen-scope>`);
  await show(markup.join(""));
  expect(await counts(page)).toMatchObject({ instances: 1, runs: 20 });
  const figures = page.locator("eigen-scope");
  await expectSolves(figures.nth(7), [6, 8]);
  await press(figures.nth(19), "Step");
  const moved = await figures.evaluateAll((all) => all.flatMap((figure, i) => (figure.run.index > 0 ? [i] : [])));
  expect(moved).toEqual([7, 19]);
  await expectSolves(figures.nth(19), [18, 20]);
  await expectValues(figures.nth(7), [6, 8]);
});

test("of twenty playing figures, only those on screen move", async ({ page, show }) => {
  const first = await show(endless(PLAYING) + GAP + endless(PLAYING).repeat(19) + GAP);
  const figures = page.locator("eigen-scope");
  await expectMoving(first);
  expect(await figures.evaluateAll((all) => all.slice(1).map(({ run }) => run.index))).toEqual(Array(19).fill(0));

  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expectNoWork(page);
  const reached = await indexOf(first);
  await figures.last().scrollIntoViewIfNeeded();
  await expectMoving(figures.last());
  expect(await indexOf(first)).toBe(reached);
  await first.scrollIntoViewIfNeeded();
  await expectMoving(first);
});

test("a hidden tab does no work, and goes on when it is shown", async ({ page, show }) => {
  const figure = await show(endless(PLAYING));
  // A driven browser never hides its tabs, so the page is told what it would be told.
  const become = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await expectMoving(figure);
  await become("hidden");
  await expectNoWork(page);
  await become("visible");
  await expectMoving(figure);
});

test("a figure in a closed <details> waits, then fits its room", async ({ page, show }) => {
  const figure = await show(`<details style="width: 320px"><summary>More</summary>${endless(PLAYING)}</details>`);
  await frames(page);
  expect(await indexOf(figure)).toBe(0);
  await page.getByText("More", { exact: true }).click();
  await expectMoving(figure);
  await expect(figure.locator(".columns")).toHaveCount(0);
});

test("a large race or spectrum below the fold starts only when it is seen", async ({ page, show }) => {
  const large = 'example="repeated" size="70"';
  await show(`${GAP}<eigen-race ${large}></eigen-race><eigen-spectrum ${large} views="numbers"></eigen-spectrum>`);
  await frames(page);
  expect((await counts(page)).runs).toBe(0);
  await page.locator("eigen-race").scrollIntoViewIfNeeded();
  await expect(page.locator("eigen-race .lane")).toHaveCount(3);
  await page.locator("eigen-spectrum").scrollIntoViewIfNeeded();
  await expect(page.locator(".determinant")).toHaveText("71");
});

test("a moved figure keeps its run, plays on, and fits its new room", async ({ page, show }) => {
  const figure = await show(`${endless(PLAYING)}<aside style="width: 320px"></aside>`);
  await expectMoving(figure);
  await expect(figure.locator(".stage")).toHaveCount(1);
  const isSameRun = await figure.evaluate(async (element) => {
    const { run } = element;
    document.querySelector("aside").append(element);
    await element.ready;
    return element.run === run;
  });
  expect(isSameRun).toBe(true);
  await expectMoving(figure);
  await expect(figure.locator(".stage")).toHaveCount(0);
  expect((await counts(page)).runs).toBe(1);
});

test("removed figures free their runs, ignore orders, and start afresh if put back", async ({ page, show }) => {
  const spectrum = `<eigen-spectrum matrix="${MATRIX}"></eigen-spectrum>`;
  const figure = await show(`${scope('step="2"')}<eigen-race example="swap" ${PLAYING}></eigen-race>${spectrum}`);
  await settle(page.locator("eigen-spectrum"));
  await press(figure, "Step");
  expect((await counts(page)).runs).toBe(4);
  const removed = await page.evaluateHandle((figures) => [...document.querySelectorAll(figures)], FIGURES);
  await removed.evaluate(async (all) => {
    for (const element of all) element.remove();
    await Promise.all(all.map((element) => element.ready));
    for (const element of all.slice(0, 2)) for (const order of ["play", "finish", "halt"]) element[order]();
  });
  await expectNoWork(page);
  expect((await counts(page)).runs).toBe(0);

  await removed.evaluate((all) => document.body.append(...all));
  await ready(page);
  await settle(figure);
  expect(await indexOf(figure)).toBe(2);
  await expectSolves(figure);
  await settle(page.locator("eigen-spectrum"));
  await expect(page.locator(".determinant")).toHaveText("4");
});

test("new attributes free the old run, however often they come", async ({ page, show }) => {
  const figure = await show(`${scope()}<eigen-race></eigen-race>`);
  const oldRun = await figure.evaluate(async (element) => {
    const [{ run }, race] = [element, document.querySelector("eigen-race")];
    for (let i = 1; i <= 30; i++) {
      element.setAttribute("matrix", `${i} 1; 1 ${i}`);
      element.setAttribute("method", ["qr", "nonsense", "jacobi"][(i + 2) % 3]);
      race.setAttribute("methods", i % 2 ? "none" : "simple jacobi");
      await element.ready;
    }
    try {
      return run.index;
    } catch (error) {
      return error.code;
    }
  });
  expect(oldRun).toBe("unavailable");
  expect((await counts(page)).runs).toBe(3);
  await expectSolves(figure, [29, 31]);
});

test("a src that is overtaken or removed on its way leaves no trace", async ({ page, site, show }) => {
  const held = [];
  await page.route("**/slow.csv", (route) => held.push(route));
  site.add("quick.csv", "5,0\n0,7");
  const figure = await show(scope() + scope());
  await page.locator("eigen-scope").evaluateAll((all) => {
    for (const element of all) Object.assign(element, { matrix: null, src: "slow.csv" });
  });
  await expect.poll(() => held.length).toBe(2);
  await page.locator("eigen-scope").evaluateAll(([first, second]) => {
    first.src = "quick.csv";
    second.remove();
    return Promise.all([first.ready, second.ready]);
  });
  for (const route of held) await route.fulfill({ body: "1,2\n2,1" });
  await frames(page);
  expect(await cellsOf(figure)).toEqual([5, 0, 0, 7]);
  expect((await counts(page)).runs).toBe(1);
});
