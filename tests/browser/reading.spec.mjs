// The page's side of reading a matrix: the box, files, notes, refusals and offers.

import { enter, expect, numbers, press, test } from "./fixtures.mjs";

const entries = (scope) => numbers(scope.getByRole("grid", { name: /^Matrix/ }).getByRole("gridcell"));

test("what was assumed is shown", async ({ playground }) => {
  const scope = await playground();
  await enter(scope, "4\n1/2 3");
  expect(await entries(scope)).toEqual([4, 0.5, 0.5, 3]);
  await expect(scope.locator(".notes")).toContainText("lower triangle");
});

test("a fault is placed, and the text and the run stay", async ({ playground }) => {
  const scope = await playground();
  await press(scope, "Step");
  const before = await entries(scope);
  await enter(scope, "4 1\n1 three");
  await expect(scope.getByRole("alert")).toContainText(/line 2, column 3/i);
  const box = scope.getByLabel("Matrix as text");
  await expect(box).toHaveValue("4 1\n1 three");
  expect(await box.evaluate((element) => element.selectionStart)).toBe(6);
  expect(await entries(scope)).toEqual(before);
  await press(scope, "Step");
  await expect(scope.locator(".caption")).toContainText("Reflection 2");
  await expect(box).toHaveValue("4 1\n1 three");
});

test("a lopsided matrix has its worst pair marked, and other ways forward", async ({ show }) => {
  const scope = await show('<eigen-scope controls="edit"></eigen-scope>');
  await enter(scope, "2 1.5 0; 1 2 0; 4 0 2");
  await expect(scope.locator(".problem .marks .zeroed").first()).toHaveAttribute("x", "2");
  await press(scope, "Show the left inverse");
  const inverse = await numbers(scope.getByRole("grid", { name: "Left inverse" }).getByRole("gridcell"));
  expect(inverse.slice(0, 2)).toEqual([0.8, -0.6]);
  await press(scope, "Use (M + Mᵀ)/2");
  expect(await entries(scope)).toEqual([2, 1.25, 2, 1.25, 2, 0, 2, 0, 2]);
  await expect(scope.locator(".notes")).toContainText("(M + Mᵀ)/2");
});

test("extra columns are named, and dropped on request", async ({ playground }) => {
  const scope = await playground();
  await enter(scope, ",x,y,mean\nx,4,1,70\ny,1,3,80");
  await expect(scope.getByRole("alert")).toContainText("mean");
  await press(scope, "Drop the extra columns");
  expect(await entries(scope)).toEqual([4, 1, 1, 3]);
});

test("labels are shown as text, and survive the edit box", async ({ playground }) => {
  const scope = await playground();
  const labels = ["<img src=x>", 'say "hi", 2'];
  await enter(scope, ',<img src=x>,"say ""hi"", 2"\n<img src=x>,4,1\n"say ""hi"", 2",1,3');
  await press(scope, "Your matrix");
  await press(scope, "Use this matrix");
  await expect(scope.locator(".axis.rows span")).toHaveText(labels);
  await press(scope, "Finish");
  await expect(scope.locator(".vectors tbody th")).toHaveText(labels);
  await expect(scope.locator("img")).toHaveCount(0);
});

test("a chosen file is decoded, and a workbook is told what to do", async ({ playground }) => {
  const scope = await playground();
  await press(scope, "Your matrix");
  const choose = (name, buffer) =>
    scope.locator("[type=file]").setInputFiles({ name, buffer, mimeType: "application/octet-stream" });
  await choose("book.xlsx", Buffer.from("PK\x03\x04\x14\0\0\0[Content_Types].xml"));
  await expect(scope.getByRole("alert")).toContainText("CSV");
  await choose("table.csv", Buffer.from("\ufeff;é;ü\r\né;4;0,5\r\nü;0,5;3\r\n", "utf16le"));
  await expect(scope.locator(".axis.rows span")).toHaveText(["é", "ü"]);
  expect(await entries(scope)).toEqual([4, 0.5, 0.5, 3]);
});

test("a dropped file is read, and the other figures follow", async ({ playground, page }) => {
  const scope = await playground();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["%%MatrixMarket matrix array real symmetric\n2 2\n5\n2\n2\n"], "m.mtx"));
    return transfer;
  });
  await scope.locator(".caption").dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => entries(scope)).toEqual([5, 2, 2, 2]);
  await page.getByRole("link", { name: "Uses" }).click();
  await expect(page.locator(".determinant")).toHaveText("6");
});

test("a very long paste is read at once", async ({ playground }) => {
  const scope = await playground();
  await press(scope, "Your matrix");
  await scope.getByLabel("Matrix as text").evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", `${"1.5 ".repeat(250)}\n`.repeat(250));
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect(scope.locator(".caption")).toContainText("250 × 250");
});

test("an element reads its text and its src", async ({ show, site, page }) => {
  site.add("m.json", "[[7, 1], [1, 7]]");
  await show(
    '<eigen-scope>\n  array([[2., 1.],\n         [1., 2.]])\n</eigen-scope><eigen-scope src="m.json"></eigen-scope>',
  );
  expect(await entries(page)).toEqual([2, 1, 1, 2, 7, 1, 1, 7]);
});
