// A reveal.js deck, which scales its slides and listens for keys on the whole document.

import { expectSolves, fileText, frames, indexOf, open, SCRIPT, scope } from "./embed-helpers.mjs";
import { expect, press, read, ready, test } from "./fixtures.mjs";

/** Every entry above the diagonal is different, and spells its own place. */
const PLACES = "50 1 2 3; 1 60 12 13; 2 12 70 23; 3 13 23 80";
const slideOf = (page) => page.evaluate(() => Reveal.getIndices().h);

async function openDeck(page, site, slides, options = {}) {
  for (const name of ["reveal.js", "reveal.css"]) site.add(name, fileText(`node_modules/reveal.js/dist/${name}`));
  site.add("black.css", fileText("node_modules/reveal.js/dist/theme/black.css"));
  await open(
    page,
    site,
    `<link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="black.css">${SCRIPT}
    <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
    <script src="reveal.js"></script>`,
  );
  await page.evaluate((options) => Reveal.initialize({ transition: "none", ...options }).then(() => {}), options);
  await ready(page);
  return page.locator("eigen-scope").first();
}

/** By the mouse alone, at a point near a corner of what is painted, so that a small error lands next door. */
async function pointAt(page, locator, fraction) {
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + fraction * width, y + fraction * height);
}

for (const [width, height, isScaled] of [
  [640, 480, (scale) => scale < 0.7],
  [1920, 1200, (scale) => scale > 1.5],
]) {
  test(`on a slide scaled to ${width} px, pointing hits the right cell`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    const markup = `<eigen-scope matrix="${PLACES}" method="jacobi" controls="steer buttons"></eigen-scope>`;
    const figure = await openDeck(page, site, [markup]);
    expect(isScaled(await page.evaluate(() => Reveal.getScale()))).toBe(true);
    await expect(figure.locator(".figure")).toHaveCSS("color-scheme", "dark");

    const entries = PLACES.split(/;? /).map(Number);
    for (const [at, fraction] of [1, 3, 6, 12, 15, 7].map((at, i) => [at, i % 2 ? 0.9 : 0.1])) {
      await pointAt(page, figure.getByRole("gridcell").nth(at), fraction);
      await expect(figure.locator(".readout")).toHaveText(`(${at >> 2}, ${at % 4}) = ${entries[at]}`);
    }
    await page.mouse.down();
    await page.mouse.up();
    const after = await figure.evaluate(({ run }) => [...run.matrix().data]);
    expect([...after.keys()].filter((at) => after[at] === 0)).toEqual([7, 13]);
  });

  test(`on a slide scaled to ${width} px, the number line takes the shift pointed at`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    const figure = await openDeck(page, site, [scope('views="matrix number-line" controls="steer"')]);
    const tick = figure.locator(".number-line text").getByText("1", { exact: true });
    await pointAt(page, tick, 0.5);
    await page.mouse.down();
    await expect(figure.locator(".number-line .shift text")).toBeVisible();
    const shift = read((await figure.locator(".number-line .shift text").textContent()).replace("shift ", ""));
    expect(Math.abs(shift - 1)).toBeLessThan(0.04);
  });
}

test("the arrow keys belong to a focused figure, and otherwise to the deck", async ({ page, site }) => {
  const figure = await openDeck(page, site, [`<h4>Title</h4>${scope('views="matrix"')}`, "Second", "Third"]);
  await figure.getByRole("grid").focus();
  await page.keyboard.press("ArrowRight");
  await expect(figure.locator(".readout")).toHaveText("(0, 1) = −1");
  await figure.getByRole("slider").focus();
  await page.keyboard.press("ArrowRight");
  expect(await indexOf(figure)).toBe(1);
  await press(figure, "Step");
  await page.keyboard.press("Space");
  expect(await indexOf(figure)).toBe(3);
  // Finish cannot be pressed again at the end, and must still hold the focus.
  await press(figure, "Finish");
  for (const key of ["ArrowRight", "Alt+ArrowRight"]) await page.keyboard.press(key);
  expect(await slideOf(page)).toBe(0);

  await page.getByRole("heading").click();
  await page.keyboard.press("ArrowRight");
  expect(await slideOf(page)).toBe(1);
});

test("a presenter's clicker turns the slide even after a button was pressed", async ({ page, site }) => {
  await press(await openDeck(page, site, [scope(), "Second"]), "Step");
  await page.keyboard.press("PageDown");
  expect(await slideOf(page)).toBe(1);
});

test("typing a matrix sets off none of the deck's shortcuts", async ({ page, site }) => {
  const figure = await openDeck(page, site, [scope('views="results" controls="edit buttons"'), "Second"]);
  await press(figure, "Your matrix");
  const box = figure.getByLabel("Matrix as text");
  await box.clear();
  await box.pressSequentially("np.array([[2., 1], [1, 2]])");
  for (const key of ["Alt+ArrowRight", "PageDown", "Escape"]) await box.press(key);
  expect(await page.evaluate(() => Reveal.getState())).toMatchObject({ indexh: 0, paused: false, overview: false });
  await press(figure, "Use this matrix");
  await expectSolves(figure, [1, 3]);
});

test("a figure on a faded-out slide takes no clicks", async ({ page, site }) => {
  const figure = await openDeck(page, site, ["First", scope()], { transition: "fade" });
  const { x, y, width, height } = await figure.locator("button", { hasText: "Step" }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  expect(await indexOf(figure)).toBe(0);
});

test("autoplay waits for its slide", async ({ page, site }) => {
  const slides = ["First", scope('autoplay speed="1000"')];
  const figure = await openDeck(page, site, slides, { transition: "slide" });
  await frames(page, 30);
  expect(await indexOf(figure)).toBe(0);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => figure.evaluate(({ run }) => run.status)).toBe("converged");
});
