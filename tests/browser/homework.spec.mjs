// A student's own matrix, their course's method, and a check of their own work.

import katex from "katex";
import {
  cells,
  choose,
  enter,
  expect,
  expectClose,
  numbers,
  press,
  read,
  stepIndex,
  take,
  test,
  useMethod,
  visit,
} from "./fixtures.mjs";

const FULL = "1 3 4; 3 1 2; 4 2 1";

async function check(scope, text) {
  await choose(scope, "Check my work");
  await scope.getByLabel("Your work").fill(text);
  await press(scope, "Check");
  return scope.locator(".verdict");
}

async function type(scope, name, text) {
  await scope.getByRole("textbox", { name }).fill(text);
  await scope.getByRole("textbox", { name }).press("Enter");
}

test("one press of plain QR is one iteration, with each factor named", async ({ playground }) => {
  const scope = await playground();
  await enter(scope, FULL);
  await useMethod(scope, "plain-qr");
  await press(scope, "Step");
  await expect(scope.locator(".terms .title")).toHaveText(["A₀", "Q₁", "R₁", "R₁", "Q₁", "A₁ = RQ"]);
  expectClose((await numbers(cells(scope))).slice(0, 3), [4.769, 4.107, 1.21], 0);
  // The first column has length √26.
  expectClose(
    [(await numbers(cells(scope, "R")))[0], (await numbers(cells(scope, "Q")))[0]],
    [Math.sqrt(26), 1 / Math.sqrt(26)],
    5e-4,
  );
  await expect(scope.locator(".series.guide text")).toHaveText(["(2, 1) × 0.45", "(3, 2) × 0.28", "(3, 1) × 0.13"]);
  await choose(scope, "MATLAB");
  await press(scope, "Step");
  expectClose((await numbers(cells(scope))).slice(0, 3), [4.769, -4.107, 1.21], 0);
});

test("plain QR frames a complex pair, and gives its eigenvalues", async ({ show }) => {
  const scope = await show('<eigen-scope matrix="3 2 1; -2 0 -1; -2 -2 0" method="plain-qr" step="end"></eigen-scope>');
  await expect(scope.locator(".pair-name")).toHaveText(["1 ± i"]);
  await expect(scope.locator(".caption")).toContainText("its eigenvalues have settled");
});

test("work is checked without the reader knowing which of our methods is theirs", async ({ playground }) => {
  const scope = await playground("#check");
  await enter(scope, FULL);
  await expect(await check(scope, "6.506 2.342 0.176; 2.342 -2.604 -0.158; 0.176 -0.158 -0.901")).toContainText(
    /It agrees.*iterate 2.*Plain QR/s,
  );
  await expect(scope.locator(".caption")).toContainText("Iteration 2");

  await expect(await check(scope, "4.77 4.11 -1.21; 4.11 -0.82 0.09; -1.21 0.09 -0.95")).toContainText(
    /but for signs.*\(1,\s3\)/s,
  );
  expect(await stepIndex(scope)).toBe(1);
  await expect(await check(scope, "5.099 2.746 2.746; 0 2.542 3.329; 0 0 1.543")).toContainText("That is R");
  await expect(await check(scope, "4.769 4.107 1.210; 4.107 -0.817 -0.093; 1.210 -0.093 0.952")).toContainText(
    /have changed.*\(3,\s3\)/s,
  );
  await expect(scope.locator(".marks .zeroed").first()).toHaveAttribute("y", "2");
  await expect(await check(scope, "7.075 -3.188 -0.887")).toContainText(
    "Those are the eigenvalues. They agree to 4 digits",
  );
  await expect(await check(scope, "7.075 -3.188 0.887")).toContainText("you have 0.887 where we have −0.8868");
  await expect(scope.locator(".caption")).toContainText("Iteration 1");
  await check(scope, "4.769 four");
  await expect(scope.locator(".problem")).toContainText("four");
  await expect(scope.getByLabel("Your work")).toHaveValue("4.769 four");
});

test("a matrix that is not symmetric goes from paste to a checked vector", async ({ playground }) => {
  const scope = await playground();
  await enter(scope, "3 2; 1 4");
  await useMethod(scope, "power");
  await type(scope, "Start", "1, 0");
  // A twice on (1, 0).
  await expect(await check(scope, "11; 7")).toContainText(/but for scale.*iterate 2/s);
  expectClose(
    await numbers(cells(scope, "New x")),
    [11, 7].map((x) => x / Math.hypot(11, 7)),
    5e-4,
  );
  await expect(cells(scope, "Ours")).toHaveText(["0.844", "0.537"]);
  await press(scope, "Finish");
  await expect(scope.locator(".results .value")).toHaveText(["5"]);
});

test("a Jacobi rotation is checked, and one on a single side is named", async ({ playground }) => {
  const scope = await playground();
  await choose(scope, "Jacobi");
  await enter(scope, "5 2; 2 2");
  await expect(await check(scope, "6 0; 0 1")).toContainText(/It agrees.*rotation 1/s);
  // Gᵀ M, with c = 2/√5 and s = −1/√5.
  await expect(await check(scope, "5.367 2.683; -0.447 0.894")).toContainText("One side only");
});

test("the table lists the iterations, and exports three ways", async ({ playground, page }) => {
  const scope = await playground();
  await enter(scope, "3 2; 1 4");
  await useMethod(scope, "power");
  await type(scope, "Start", "1 0");
  await choose(scope, "Largest entry");
  await choose(scope, "Table");
  for (let k = 0; k < 2; k++) await press(scope, "Step");
  await expect(scope.locator(".iterations thead th")).toHaveText([
    "k",
    "factor",
    "estimate",
    "residual",
    "x(1)",
    "x(2)",
  ]);
  await expect(scope.locator(".iterations tbody tr:last-child td:is(:first-of-type, :last-child)")).toHaveText([
    "3.6667",
    "0.6364",
  ]);

  const last = (await take(page, "Export", "Table as CSV")).trim().split("\n").at(-1).split(",").map(Number);
  expectClose([last[0], last[1], last[5]], [2, 11 / 3, 7 / 11], 1e-15);
  expect(await take(page, "Export", "Table as Markdown")).toMatch(/^\| 2 \| 3\.6667 \|.*\| 1 \| 0\.63636 \|$/m);
  const latex = (await take(page, "Export", "Table as LaTeX")).match(/\\\[(.*)\\\]/s)[1];
  expect(katex.renderToString(latex, { displayMode: true })).toContain("0.63636");
  expect(await take(page, "Export", "Steps")).toMatch(/^step,kind,factor,estimate,residual,chosen\n1,vector,3,/);
  expect(JSON.parse(await take(page, "Export", "JSON"))).toMatchObject({
    version: 2,
    converged: false,
    vectors: [{ re: [1, last[5]], im: [0, 0] }],
  });
});

test("a link holds a matrix that is not symmetric, a start and a shift, bit for bit", async ({ playground, page }) => {
  const scope = await playground();
  const rows = Array.from({ length: 13 }, (_, i) => Array.from({ length: 13 }, (_, j) => Math.sin(1 + 13 * i * i + j)));
  const state = () => scope.evaluate(({ run, source }) => [run.index, ...run.vector(), ...source.matrix.data]);
  await enter(scope, JSON.stringify(rows));
  await useMethod(scope, "inverse");
  await type(scope, "σ", "1/3");
  await type(scope, "Start", "1 0 0 0 0 0 0 0 0 0 0 0 -2");
  for (let k = 0; k < 3; k++) await press(scope, "Step");
  const [here, link] = [await state(), await take(page, "Link")];
  expect(new URL(link).hash.length).toBeLessThan(2000);
  await visit(page, link);
  expect(await state()).toEqual(here);
  expect(here.slice(14)).toEqual(rows.flat());
});

test("the start is dragged, and the arrow follows at the same iteration", async ({ show, page }) => {
  const scope = await show('<eigen-scope matrix="2 0; 0 1" method="power" step="2"></eigen-scope>');
  const { x, y, width, height } = await scope.locator(".compass").boundingBox();
  await page.mouse.move(x + width / 2 + 60, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 60, y + height / 2 - 80);
  await page.mouse.up();
  await expect(scope).toHaveAttribute("start", "-0.6 0.8");
  expectClose(
    await numbers(cells(scope, "New x")),
    [-3, 1].map((part) => part / Math.sqrt(10)),
    5e-4,
  );
  await scope.locator(".turnable").press("ArrowRight");
  await expect(scope).not.toHaveAttribute("start", "-0.6 0.8");
});

test("the bars are the vector's parts, σ is on the line, and the error has its rate", async ({ show }) => {
  const scope = await show(
    '<eigen-scope matrix="1 0 0 0; 0 2 0 0; 0 0 4 0; 0 0 0 8" method="inverse" sigma="3.5" step="1" views="parts number-line convergence"></eigen-scope>',
  );
  const parts = [1, 2, 4, 8].map((value) => 1 / (value - 3.5));
  expectClose(
    await numbers(scope.locator(".parts .value")),
    parts.map((part) => part / Math.hypot(...parts)),
    5e-3,
  );
  await expect(scope.locator(".number-line .shift")).toHaveText("shift 3.5");
  await expect(scope.locator(".series.guide text")).toHaveText("predicted: × 0.33");
});

for (const [markup, reason, cure, value] of [
  ['matrix="1 2; 2 -1" method="power" step="12"', "equal in size", /inverse iteration/, [-Math.sqrt(5), Math.sqrt(5)]],
  ['matrix="1 -2; 2 1" method="power" step="12"', "complex pair 1 ± 2i", /Francis/],
  ['matrix="2 1; 1 2" method="power" start="1 -1" step="end"', "no part along the eigenvector of 3", /Start from/, [3]],
  ['matrix="1 -1; -1 1" method="power" step="end"', "Ax = 0", /Start from/, [2]],
  ['matrix="2 1; 0 2" method="power" step="30"', "defective", /inverse iteration/, [2]],
  ['matrix="1 0; 0 2" method="power" start="1 1e-9" step="8"', "paused at 1", /Run on/, [2]],
  ['matrix="1 0; 0 3" method="rayleigh" step="9"', "midway", /Start from/, [1, 3]],
  ['matrix="0 1; 1 0" method="plain-qr" step="12"', "equal in size", /Wilkinson/, [-1]],
  ['example="cyclic" method="plain-qr" shift="wilkinson" step="40"', "eigenvalues", /Francis/],
]) {
  test(`a failure is named and cured: ${markup}`, async ({ show }) => {
    const scope = await show(`<eigen-scope ${markup}></eigen-scope>`);
    await expect(scope.locator(".stall p")).toContainText(reason);
    await scope.locator(".stall").getByRole("button", { name: cure }).click();
    await scope.evaluate((element) => element.finish());
    await expect(scope.locator(".caption")).toContainText("Done");
    const found = read(await scope.locator(".results .value").first().textContent());
    if (value) expect(Math.min(...value.map((x) => Math.abs(x - found)))).toBeLessThan(1e-6);
    else await expect(scope.locator(".pair-name").first()).toContainText("±");
  });
}

test("the three vector iterations race from the run's own start", async ({ playground, page }) => {
  const scope = await playground();
  await enter(scope, "1 0 0; 0 2 0; 0 0 4");
  await useMethod(scope, "inverse");
  await type(scope, "σ", "1.9");
  await page.getByRole("link", { name: "Race" }).click();
  const race = page.locator("eigen-race");
  await expect(race.locator(".lane .name")).toHaveText(["Power iteration", "Inverse, σ = 1.9", "Rayleigh iteration"]);
  await press(race, "Finish");
  await expect(race.locator(".lane .counters span:last-child")).toHaveText(["estimate 4", "estimate 2", "estimate 2"]);
});

test("a refused start or order says why, and the run stays as it was", async ({ playground }) => {
  const scope = await playground();
  await useMethod(scope, "power");
  await press(scope, "Step");
  for (const [text, message] of [
    ["1 2", "6"],
    ["0 0 0 0 0 0", "zero"],
    ["1 x", "x"],
  ]) {
    await type(scope, "Start", text);
    await expect(scope.getByRole("alert")).toContainText(message);
    await expect(scope.getByRole("textbox", { name: "Start" })).toHaveValue(text);
    expect(await stepIndex(scope)).toBe(1);
  }
  await scope.evaluate((element) => Object.assign(element, { example: "random", size: 201 }));
  await useMethod(scope, "plain-qr");
  await expect(scope.getByRole("alert")).toContainText("200");
  await expect(scope.getByLabel("Other methods")).toHaveValue("power");
});

test("inverse iteration shows the system that it solves", async ({ show }) => {
  const scope = await show(
    '<eigen-scope matrix="2 1; 1 3" method="inverse" sigma="1" start="1 0" step="1"></eigen-scope>',
  );
  await expect(scope.locator(".terms > *")).toHaveText([/^A − σI/, "×", /^y/, "=", /^x₀/, ";", /^x₁/]);
  expect([await numbers(cells(scope)), await numbers(cells(scope, "y"))]).toEqual([
    [1, 1, 1, 2],
    [2, -1],
  ]);
});

test("a bar's sign goes by the eigenvector whose largest component is positive", async ({ show }) => {
  const scope = await show(
    '<eigen-scope matrix="4 1 2; 1 3 5; 2 5 6" method="power" step="end" views="parts"></eigen-scope>',
  );
  await expect(scope.locator(".parts .value").last()).toHaveText("1");
});

test("a matrix with a complex pair goes from paste to a checked iterate", async ({ playground }) => {
  const scope = await playground();
  await enter(scope, "3 2 1; -2 0 -1; -2 -2 0");
  const verdict = await check(scope, "1.235 1.941 4.366; -0.392 1.542 0.054; -0.162 -0.189 0.222");
  await expect(verdict).toContainText(/It agrees\. Yours is iterate 1, to 4 digits.*Plain QR/s);
  await expect(scope.locator(".caption")).toContainText("Iteration 1");
});
