// Arrays and objects as properties, which frameworks set afresh on every render.

import { cellsOf, scope } from "./embed-helpers.mjs";
import { expect, test } from "./fixtures.mjs";

/** Source text, so that each evaluation makes new objects. */
const FRESH = {
  "rows, labels and a start": '({ matrix: [[2, 1], [1, 3]], labels: ["a", "b"], start: [1, 0] })',
  "typed rows": "({ matrix: [Float64Array.of(2, 1), Float64Array.of(1, 3)], start: Float64Array.of(1, 0) })",
  "a Matrix": '({ matrix: { rows: 2, cols: 2, data: Float64Array.of(2, 1, 1, 3), labels: ["a", "b"] } })',
};

for (const markup of ['<eigen-scope method="power"></eigen-scope>', '<eigen-race methods="power"></eigen-race>']) {
  test(`${markup} keeps its run for equal contents, and restarts for any change in them`, async ({ show }) => {
    const figure = await show(markup);
    const stepAfter = (source, isFirst) =>
      figure.evaluate(
        async (element, [source, isFirst]) => {
          await Object.assign(element, new Function(`return ${source}`)()).ready;
          if (isFirst) await element.move(1);
          return element.position;
        },
        [source, isFirst],
      );
    for (const source of Object.values(FRESH)) {
      const changes = [source.replace("3", "4"), source.replace('"b"', '"c"'), source.replace("1, 0", "0, 1")];
      for (const changed of changes.filter((text) => text !== source)) {
        expect([await stepAfter(source, true), await stepAfter(source), await stepAfter(changed)]).toEqual([1, 1, 0]);
      }
    }
  });
}

test("an array that its owner has since changed does not hide the change", async ({ show }) => {
  const figure = await show(scope());
  await figure.evaluate(async (element) => {
    const rows = [[5]];
    await Object.assign(element, { matrix: rows }).ready;
    rows[0][0] = 6;
    element.matrix = [...rows];
  });
  await expect.poll(() => cellsOf(figure)).toEqual([6]);
});

test("labels and start as arrays are written as attributes that read back the same", async ({ page, show }) => {
  const labels = ['a "b"', "<i>", "σ²"];
  const figure = await show(scope('method="power" norm="largest"'));
  await figure.evaluate(async (element, labels) => {
    await Object.assign(element, { labels, start: [1, 1 / 3, -1e-7] }).ready;
    document.body.innerHTML = element.outerHTML;
  }, labels);
  const read = await page.locator("eigen-scope").evaluate(async (element) => {
    await element.ready;
    return [element.source.matrix.labels, [...element.run.vector()]];
  });
  expect(read).toEqual([labels, [1, 1 / 3, -1e-7]]);
});

test("a bad array is refused in the figure, until it is mended", async ({ show }) => {
  const figure = await show(scope('method="power"'));
  for (const [name, value] of [
    ["labels", ["a"]],
    ["labels", [1, 2, 3]],
    ["start", ["x", 1, 2]],
    ["start", []],
  ]) {
    await figure.evaluate((element, change) => Object.assign(element, change).ready, { [name]: value });
    await expect(figure.getByRole("alert")).toContainText(name);
    await figure.evaluate((element, change) => Object.assign(element, change).ready, { [name]: null });
    await expect(figure.getByRole("alert")).toHaveCount(0);
  }
});

test("a matrix set to null or undefined gives way to the example, but an empty one is refused", async ({ show }) => {
  const figure = await show('<eigen-scope matrix="7" example="swap"></eigen-scope>');
  const set = (matrix) => figure.evaluate((element, matrix) => Object.assign(element, { matrix }).ready, matrix);
  for (const none of [null, undefined]) {
    await set(none);
    expect(await cellsOf(figure)).toEqual([0, 1, 1, 0]);
    await set("");
    await expect(figure.getByRole("alert")).toBeVisible();
  }
});
