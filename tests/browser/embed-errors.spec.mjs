// An author's mistake shows in that figure alone, names its remedy, and can be mended.

import { expectSolves, forgive, MATRIX, scope, settle, twoSites as test } from "./embed-helpers.mjs";
import { expect, FIGURES } from "./fixtures.mjs";

const MISTAKES = [
  ["scope", 'method="lanczos"', /method cannot be “lanczos”\. Use one of: qr, jacobi/],
  ["scope", 'shift="big"', /shift cannot be “big”\. Use one of: none, simple, wilkinson/],
  ["scope", 'implicit="maybe"', /implicit cannot be “maybe”\. Use one of: true, false/],
  ["scope", 'pivot="any"', /pivot cannot be “any”/],
  ["scope", 'step="-1"', /step cannot be “-1”\. Use a whole number/],
  ["scope", 'speed="0"', /speed cannot be “0”/],
  ["scope", 'autoplay="later"', /autoplay cannot be “later”/],
  ["scope", 'views="matrix pie"', /views cannot be “pie”\. Use any of: matrix/],
  ["scope", 'controls="<b>"', /controls cannot be “<b>”/],
  ["scope", 'theme="sepia"', /theme cannot be “sepia”/],
  ["scope", 'digits="40"', /digits cannot be “40”\. Use a whole number from 1 to 17/],
  ["scope", 'choices="9999:1"', /ends before the choice at step 9999/],
  ["scope", 'playground=" Java\tScript:alert(1)"', /playground cannot be .* Use the address of a page/s],
  ["scope", 'example="nope"', /no example called “nope”\. Use one of: tour/],
  ["scope", 'example="random" size="99999"', /size cannot be “99999”/],
  ["scope", 'matrix="1 2; 3 4"', /symmetric/],
  ["scope", 'matrix="1 2; 2 ?"', /\?/],
  ["scope", 'matrix="1 2; 2 1" labels="a b"', /labels cannot be “a b”\. Use a JSON array of 2 strings/],
  ["race", 'methods="simple fast"', /methods cannot be “fast”/],
  ["race", 'mode="relay"', /mode cannot be “relay”/],
  ["spectrum", 'function="sin"', /function cannot be “sin”/],
  ["spectrum", 'tolerance="2"', /tolerance cannot be “2”\. Use a number from 0 to 1/],
];

test("each bad attribute shows in its own figure, and a good figure among them works", async ({ page, show }) => {
  const bad = MISTAKES.map(([tag, attributes]) => `<eigen-${tag} ${attributes}></eigen-${tag}>`);
  await show(bad.join("") + scope());
  const figures = page.locator(FIGURES);
  for (const [i, [, , message]] of MISTAKES.entries()) {
    await settle(figures.nth(i));
    await expect(figures.nth(i).locator("[part=error]")).toHaveText(message);
  }
  await expect(figures.last().locator("[part=error]")).toHaveCount(0);
  await expectSolves(figures.last());
});

test("a figure that goes wrong has no run, ignores orders, and recovers when mended", async ({ show }) => {
  const figure = await show(scope());
  const run = await figure.evaluate((element) => {
    element.setAttribute("shift", "big");
    for (const order of ["play", "finish", "halt"]) element[order]();
    return element.run;
  });
  expect(run).toBeUndefined();
  await expect(figure.getByRole("alert")).toContainText("shift cannot be");
  await figure.evaluate((element) => element.removeAttribute("shift"));
  await expectSolves(figure);
});

test("a failed src shows in its own figure, and a good one loads", async ({ page, site, other, show, errors }) => {
  const csv = MATRIX.replaceAll("; ", "\n").replaceAll(" ", ",");
  site.add("good.csv", csv);
  site.add("page.txt", "<!doctype html><h1>Not found</h1>");
  other.add("open.csv", csv, { "access-control-allow-origin": "*" });
  const sources = ["missing.csv", other.add("closed.csv", csv), "page.txt", "good.csv", other.url("open.csv")];
  await show(sources.map((src) => `<eigen-scope src="${src}"></eigen-scope>`).join(""));

  const [missing, closed, prose, good, shared] = await page.locator("eigen-scope").all();
  await expect(missing.getByRole("alert")).toHaveText(/“missing\.csv” could not be loaded: the server answered 404/);
  await expect(closed.getByRole("alert")).toHaveText(/closed\.csv” could not be loaded: .* Serve it from this site/);
  await expect(prose.getByRole("alert")).toBeVisible();
  await expectSolves(good);
  await expectSolves(shared);
  await missing.evaluate((element) => element.setAttribute("src", "good.csv"));
  await expectSolves(missing);
  forgive(errors, /^Failed to load resource|blocked by CORS policy/);
});
