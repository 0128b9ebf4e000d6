// The playground as one stage, and any figure presented.

import {
  cells,
  choose,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  press,
  stepIndex,
  test,
  useExample,
  useMethod,
} from "./fixtures.mjs";

const OTHERS = ["plain-qr", "power", "inverse", "rayleigh", "francis"];
const WHOLLY = { ratio: 0.99 };

async function expectOnFirstScreen(page, figure) {
  await page.evaluate(() => scrollTo(0, 0));
  await expect(figure.locator(".sheet").first()).toBeInViewport(WHOLLY);
  for (const name of ["Step", "Play", "Halt"])
    await expect(figure.getByRole("button", { name, exact: true })).toBeInViewport(WHOLLY);
  await expectNoSidewaysScroll(page);
}

for (const [width, height] of [
  [1366, 650],
  [390, 664],
  [1920, 1080],
]) {
  test(`the matrix and its buttons share the first screen at ${width} × ${height}`, async ({ playground, page }) => {
    await page.setViewportSize({ width, height });
    const scope = await playground();
    await expect(scope.getByRole("radio", { checked: true }).first()).toHaveAccessibleName("QR");
    for (const name of ["Jacobi", "Simple", "Wilkinson"])
      await expect(scope.getByRole("radio", { name })).toBeInViewport();
    await expectOnFirstScreen(page, scope);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1.7 * height);
    await choose(scope, "Jacobi");
    await expectOnFirstScreen(page, scope);
    for (const method of OTHERS) {
      await useMethod(scope, method);
      await press(scope, "Step");
      await expectOnFirstScreen(page, scope);
    }
    await page.getByRole("link", { name: "Race" }).click();
    await expect(scope).toBeHidden();
    await expectOnFirstScreen(page, page.locator("eigen-race"));
  });

  test(`the answer and the earlier counts come into sight at ${width} × ${height}`, async ({ playground, page }) => {
    await page.setViewportSize({ width, height });
    const scope = await playground();
    const shift = scope.getByRole("switch", { name: "Shift" });
    await press(scope, "Finish");
    await expect(scope.locator(".results .value").last()).toBeInViewport(WHOLLY);
    await shift.click();
    await expect(cells(scope).first()).toBeInViewport();
    await expect(scope.locator(".tally")).toContainText("12 sweeps");
    expect(Math.abs((await scope.locator(".tally").boundingBox()).y - (await shift.boundingBox()).y)).toBeLessThan(60);

    await enter(scope, "4 1 2; 1 3 5; 2 5 6");
    await expectOnFirstScreen(page, scope);
    expect((await scope.locator(".sheet").boundingBox()).width).toBeGreaterThan(Math.min(0.8 * width, 450));
  });
}

test("only the chosen method's settings are shown", async ({ playground }) => {
  const scope = await playground();
  const settings = () =>
    scope
      .locator(".bar")
      .locator("[role=switch], [role=radiogroup], [type=text]")
      .evaluateAll((all) => all.map((it) => it.ariaLabel ?? it.parentElement.textContent).slice(1));
  expect(await settings()).toEqual(["Shift", "Kind of shift", "Implicit"]);
  await choose(scope, "Jacobi");
  expect(await settings()).toEqual(["Pivot"]);
  for (const [method, own] of [
    ["plain-qr", ["Shift", "Kind of shift", "Signs"]],
    ["power", ["Start", "Scale by"]],
    ["inverse", ["Start", "σ", "Scale by"]],
    ["francis", ["Exceptional shift"]],
  ]) {
    await useMethod(scope, method);
    expect(await settings()).toEqual(own);
  }
  await choose(scope, "QR");
  await expect(scope.getByRole("radio", { name: "Wilkinson" })).toBeChecked();
});

test("Step and Back can go by whole sweeps", async ({ playground }) => {
  const scope = await playground();
  await useExample(scope, "springs");
  await choose(scope, "Sweep");
  for (const [name, sweeps] of [
    ["Step", 1],
    ["Step", 2],
    ["Step", 3],
    ["Back", 2],
    ["Back", 1],
    ["Back", 0],
  ]) {
    await press(scope, name);
    await expect(scope.locator(".counters")).toHaveText(new RegExp(`^${sweeps} sweeps? ·`));
  }
  await choose(scope, "Jacobi");
  await press(scope, "Step");
  expect(await stepIndex(scope)).toBe(15);
});

test("a view that the reader chose stays in front while they step to the end", async ({ playground }) => {
  const scope = await playground();
  await choose(scope, "Jacobi");
  await enter(scope, "5 2; 2 2");
  await choose(scope, "Working");
  await press(scope, "Step");
  await expect(scope.locator(".working dl")).toBeVisible();
  await expect(scope.locator(".caption")).toContainText("the eigenvalues: 6, 1");
});

for (const place of ["run", "race", "uses"]) {
  test(`the address #${place} leads to its place`, async ({ playground, page }) => {
    await playground(`#${place}`);
    await expect(page.locator("section:visible")).toHaveId(place);
    await expect(page.locator(".places [aria-current]")).toBeInViewport();
    await expectAccessible(page);
  });
}

test("every view of every method is accessible", async ({ playground, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const scope = await playground();
  for (const [method, example] of [
    ["plain-qr", "rotation"],
    ["inverse", "graded"],
    ["francis", "two-pairs"],
  ]) {
    await useMethod(scope, method);
    await useExample(scope, example);
    await press(scope, "Finish");
    for (const tab of await scope.locator(".tabs input").all()) {
      await tab.check();
      await expectAccessible(page);
    }
  }
});

test("Present fills the screen in large type, working included, and keys drive it", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const scope = await playground();
  await press(page, "Present");
  await expect.poll(() => scope.locator(".figure").boundingBox()).toEqual({ x: 0, y: 0, width: 1920, height: 1080 });
  for (const [key, index] of [
    ["ArrowRight", 1],
    ["PageDown", 2],
    ["ArrowDown", 3],
    ["ArrowLeft", 2],
    ["PageUp", 1],
  ]) {
    await page.keyboard.press(key);
    expect(await stepIndex(scope)).toBe(index);
  }
  for (const part of [".working dl", ".caption", ".sheet", ".buttons"])
    await expect(scope.locator(part)).toBeInViewport(WHOLLY);
  expect(
    Number.parseFloat(await scope.locator(".working").evaluate((it) => getComputedStyle(it).fontSize)),
  ).toBeGreaterThan(26);

  // The mouse works a switch, and the keys still step.
  await choose(scope, "Simple");
  await expect(scope.locator(".figure")).toBeFocused();
  await page.keyboard.press("Space");
  await expect(scope.getByRole("button", { name: "Pause" })).toBeVisible();
  await page.keyboard.press("Space");
  await expect(scope.getByRole("button", { name: "Play" })).toBeVisible();
  await expectAccessible(page);

  const index = await stepIndex(scope);
  await page.keyboard.press("Escape");
  await expect(page.locator("#present")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  expect(await stepIndex(scope)).toBe(index);
});

test("any figure can be presented, even where full screen is refused, and the page keeps its place", async ({
  show,
  page,
}) => {
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  for (const [tag, moved] of [
    ["eigen-scope", (figure) => expect(figure.locator(".working dl")).toBeVisible()],
    ["eigen-race", (figure) => expect(figure.locator(".caption")).toContainText("Sweep 1")],
    [
      "eigen-spectrum",
      (figure) => expect.poll(() => figure.locator(".figure").evaluate((frame) => frame.scrollTop)).toBeGreaterThan(0),
    ],
  ]) {
    const figure = await show(`<${tag} presentable></${tag}>`);
    await expect(figure.locator(".sheet").first()).toBeVisible();
    await press(figure, "Present");
    await expect.poll(() => figure.locator(".figure").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    expect((await figure.boundingBox()).height).toBeGreaterThan(300);
    await page.keyboard.press("PageDown");
    await moved(figure);
    await press(figure, "Leave");
    await expect(figure.getByRole("button", { name: "Present" })).toBeFocused();
  }
});

test("an example chosen in the race is the matrix of every place", async ({ playground, page }) => {
  const scope = await playground("#race");
  await useExample(page.locator("eigen-race"), "swap");
  await page.getByRole("link", { name: "Uses" }).click();
  await expect(page.locator(".determinant")).toHaveText("−1");
  await page.getByRole("link", { name: "Run" }).click();
  await expect(cells(scope)).toHaveText(["0", "1", "1", "0"]);
});
