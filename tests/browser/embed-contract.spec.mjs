// What docs/elements.md promises a script that drives the elements.

import {
  cellsOf,
  endless,
  expectSolves,
  expectValues,
  frames,
  indexOf,
  MATRIX,
  open,
  SCRIPT,
  scope,
  settle,
} from "./embed-helpers.mjs";
import { enter, expect, press, test } from "./fixtures.mjs";

/** Events are heard on the document, as `[type, detail]`. */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    globalThis.heard = [];
    for (const type of ["eigen-step", "eigen-end", "eigen-change"]) {
      document.addEventListener(type, ({ detail }) => heard.push([type, detail]));
    }
  }),
);

const takeEvents = (page) => page.evaluate(() => heard.splice(0));
const takeTypes = async (page) => (await takeEvents(page)).map(([type]) => type);
const stepsOf = (page) => page.evaluate((text) => [...Eigenscope.steps(Eigenscope.parseMatrix(text))], MATRIX);

const HOLD_WASM = `<script>{
  const [{ compile }, held] = [WebAssembly, new Promise((resolve) => (window.letWasmStart = resolve))];
  WebAssembly.compile = (bytes) => held.then(() => compile(bytes));
}</script>`;

/** Runs `code` in the same breath as the element is made, before wasm has started. */
async function openAndAtOnce(page, site, markup, code) {
  const script = `<script>figure = document.querySelector("main > *"); ${code}; letWasmStart()</script>`;
  await open(page, site, `${HOLD_WASM}${SCRIPT}<main>${markup}</main>${script}`);
  await page.evaluate(() => figure.ready);
  return page.locator("main > *");
}

test("there is no run before ready, and there is one after", async ({ page, site }) => {
  await openAndAtOnce(page, site, scope(), "runs = [figure.run]; figure.ready.then(() => runs.push(figure.run))");
  expect(await page.evaluate(() => runs.map((run) => run?.index))).toEqual([undefined, 0]);
});

test("finish() before ready is carried out", async ({ page, site }) => {
  await expectValues(await openAndAtOnce(page, site, scope(), "figure.finish()"));
  expect((await takeTypes(page)).slice(-2)).toEqual(["eigen-step", "eigen-end"]);
});

test("play() before ready is carried out", async ({ page, site }) => {
  await expectValues(await openAndAtOnce(page, site, scope('speed="50"'), "figure.play()"));
});

test("orders before ready keep their order, and halt() overrules autoplay", async ({ page, site }) => {
  const figure = await openAndAtOnce(page, site, endless("autoplay"), "figure.play(); figure.halt()");
  await frames(page);
  await expect(figure.locator(".caption")).toContainText("Halted");
  expect(await indexOf(figure)).toBe(0);
});

test("an element made by a script takes orders before it is on the page", async ({ page, show }) => {
  await show("");
  await page.evaluate(async () => {
    const figure = document.createElement("eigen-scope");
    figure.matrix = { rows: 2, cols: 2, data: Float64Array.of(2, 1, 1, 2) };
    figure.finish();
    await new Promise(requestAnimationFrame);
    document.body.append(figure);
  });
  await expectValues(page.locator("eigen-scope"), [1, 3]);
});

test("halt() stops an endless finish(), and the run goes on from there", async ({ page, show }) => {
  const figure = await show(endless());
  await figure.evaluate((element) => element.finish());
  await frames(page);
  await figure.evaluate((element) => element.halt());
  const index = await indexOf(figure);
  await expect(figure.getByText("Unconverged estimates")).toBeVisible();
  await frames(page);
  expect(await indexOf(figure)).toBe(index);
  await figure.evaluate((element) => element.play());
  await expect.poll(() => indexOf(figure)).toBeGreaterThan(index);
  expect(index).toBeGreaterThan(0);
  expect(await takeTypes(page)).not.toContain("eigen-end");
});

test("play() at the end starts again", async ({ show }) => {
  const figure = await show(scope('step="end"'));
  await expectValues(figure);
  expect(await figure.evaluate((element) => element.play() ?? element.run.index)).toBe(0);
});

test("eigen-step carries the solver's own steps, and eigen-end comes once, last", async ({ page, show }) => {
  const figure = await show(scope());
  const steps = await stepsOf(page);
  expect(await takeEvents(page)).toEqual([]);
  for (const name of ["Step", "Step", "Back", "Reset"]) await press(figure, name);
  await expect.poll(() => page.evaluate(() => heard.length)).toBe(4);
  expect(await takeEvents(page)).toEqual([1, 2, 1, 0].map((i) => ["eigen-step", { index: i, step: steps[i - 1] }]));

  await expectSolves(figure);
  await page.setViewportSize({ width: 500, height: 900 });
  await frames(page);
  expect((await takeEvents(page)).filter(([, { index }]) => index === steps.length)).toEqual([
    ["eigen-step", { index: steps.length, step: steps.at(-1) }],
    ["eigen-end", { index: steps.length }],
  ]);
});

test("a listener finds the figure drawn, and may halt it", async ({ page, show }) => {
  const figure = await show(scope('speed="1000"'));
  const [index, text] = await figure.evaluate(
    (element) =>
      new Promise((resolve) => {
        const listener = ({ detail }) => {
          resolve([detail.index, element.shadowRoot.querySelector("[type=range]").value]);
          element.halt();
        };
        element.addEventListener("eigen-step", listener, { once: true });
        element.setAttribute("shift", "none");
        element.play();
      }),
  );
  await frames(page);
  expect([Number(text), await indexOf(figure)]).toEqual([index, index]);
});

test("moving the run redraws the figure, and disposing of it starts another", async ({ page, show }) => {
  const figure = await show(scope());
  await figure.evaluate(({ run }) => [...run]);
  await expectValues(figure);
  expect(await takeTypes(page)).toEqual(["eigen-step", "eigen-end"]);
  await figure.evaluate(({ run }) => run.seek(0));
  expect(await cellsOf(figure)).toEqual([2, -1, 0, -1, 2, -1, 0, -1, 2]);
  await figure.evaluate(({ run }) => run.dispose());
  await expectSolves(figure);
});

test("eigen-change reports the reader's changes, and not a script's", async ({ page, show }) => {
  const figure = await show(`${scope('controls="all"')}<eigen-race controls="all"></eigen-race><eigen-spectrum>`);
  await figure.evaluate((element) => Object.assign(element, { shift: "simple" }).ready);
  expect(await takeTypes(page)).toEqual([]);

  await figure.getByRole("radio", { name: "Jacobi" }).check();
  await expect(figure).toHaveAttribute("method", "jacobi");
  await enter(figure, "5 1; 1 5");
  expect(await figure.evaluate(({ run }) => [...run.matrix().data])).toEqual([5, 1, 1, 5]);
  await page.getByRole("radio", { name: "Explicit and implicit" }).check();
  await expect(page.locator("eigen-race")).toHaveAttribute("mode", "pair");
  await settle(page.locator("eigen-spectrum"));
  await page.getByRole("radio", { name: "Exp", exact: true }).check();
  await expect(page.locator("eigen-spectrum")).toHaveAttribute("function", "exp");
  expect(await takeTypes(page)).toEqual(Array(4).fill("eigen-change"));
});

test("a new method restarts the run, a new look keeps it, and step moves it", async ({ show }) => {
  const figure = await show(scope());
  const indices = await figure.evaluate((element) => {
    element.run.seek(3);
    const changes = {
      views: "matrix",
      controls: "none",
      theme: "dark",
      digits: 6,
      speed: 9,
      method: "jacobi",
      step: 1,
    };
    return Object.entries(changes).map(([name, value]) => element.setAttribute(name, value) ?? element.run.index);
  });
  expect(indices).toEqual([3, 3, 3, 3, 3, 0, 1]);
  expect(await figure.evaluate(({ run }) => run.step().kind)).toBe("jacobi");
  await expect(figure.getByRole("button")).toHaveCount(0);
  await expect(figure.locator("svg.plot")).toHaveCount(0);
});

test("matrix comes before src, src before example, and example before the text", async ({ site, show }) => {
  site.add("two.txt", "2");
  const figure = await show('<eigen-scope matrix="1" src="two.txt" example="repeated" size="2">4</eigen-scope>');
  const seen = await figure.evaluate(async (element) => {
    const first = async () => (await element.ready) ?? [...element.run.matrix().data].join();
    const list = [await first()];
    for (const name of ["matrix", "src", "example"]) list.push(element.removeAttribute(name) ?? (await first()));
    element.textContent = "5";
    list.push(await first());
    element.textContent = "6";
    return [...list, element.run.matrix().data.join()];
  });
  expect(seen).toEqual(["1", "2", "2,1,1,2", "4", "5", "6"]);
});

test("speed goes back to its default when it is removed", async ({ show }) => {
  const figure = await show(scope('speed="40" controls="speed"'));
  await expect(figure.getByRole("slider")).toHaveAttribute("aria-valuetext", "40/s");
  await figure.evaluate((element) => element.removeAttribute("speed"));
  await expect(figure.getByRole("slider")).toHaveAttribute("aria-valuetext", "3/s");
});

test("autoplay plays on from a step that takes many frames to reach", async ({ show }) => {
  const figure = await show(
    '<eigen-scope example="random" size="150" method="jacobi" step="20000" views="none" autoplay></eigen-scope>',
  );
  await expect.poll(() => indexOf(figure), { timeout: 60_000 }).toBeGreaterThan(20_000);
});

test("autoplay yields to a reader who asks for less motion", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await show(endless("autoplay"));
  await frames(page);
  expect(await indexOf(figure)).toBe(0);
});

test("a race takes the same orders and fires the same events", async ({ page, site }) => {
  const race = await openAndAtOnce(page, site, '<eigen-race example="tour"></eigen-race>', "figure.finish()");
  await expect(race.getByText("done", { exact: true })).toHaveCount(3);
  const sweeps = (await race.locator(".lane .counters b").allTextContents()).map((text) => Number.parseInt(text, 10));
  const index = Math.max(...sweeps);
  expect((await takeEvents(page)).slice(-2)).toEqual([
    ["eigen-step", { index }],
    ["eigen-end", { index }],
  ]);
  await race.evaluate((element) => element.play() ?? element.halt());
  await expect(race.getByText("unconverged", { exact: true })).toHaveCount(3);
});

test("a large race that has not been seen still takes orders", async ({ page, site }) => {
  const markup =
    '<eigen-race example="repeated" size="70" methods="wilkinson" style="margin-top: 3000px"></eigen-race>';
  const race = await openAndAtOnce(page, site, markup, "figure.finish()");
  await race.scrollIntoViewIfNeeded();
  await expect(race.getByText("done", { exact: true })).toHaveCount(1);
});

test("the playground link opens the figure as the reader left it", async ({ page, show }) => {
  const figure = await show(scope('playground="playground.html"'));
  await press(figure, "Step");
  await press(figure, "Step");
  const data = await figure.evaluate(({ run }) => [...run.matrix().data]);
  await figure.getByRole("link").click();
  await page.waitForURL(/playground\.html#/);
  await expect
    .poll(() => figure.evaluate(({ run }) => [run?.index, [...(run?.matrix().data ?? [])]]))
    .toEqual([2, data]);
});
