// Pages with opinions: Markdown, sweeping CSS, dark themes and narrow columns.

import MarkdownIt from "markdown-it";
import { expectSolves, MATRIX, scope, settle, styleOf } from "./embed-helpers.mjs";
import { expect, expectNoSidewaysScroll, FIGURES, test } from "./fixtures.mjs";

const ROWS = MATRIX.replaceAll("; ", "\n");
const [LIGHT_PAPER, DARK_PAPER] = ["rgb(255, 255, 255)", "rgb(22, 25, 30)"];
const EVERYTHING = `<eigen-scope example="covariance" views="all" controls="all" step="end"></eigen-scope>
  <eigen-race controls="all" step="3"></eigen-race>
  <eigen-spectrum example="springs" views="factors numbers function inverse" controls="all"></eigen-spectrum>`;
const paperOf = (figure) => styleOf(figure.locator(".figure"), "background-color");

async function settleAll(page) {
  for (const figure of await page.locator(FIGURES).all()) await settle(figure);
}

for (const [name, source, options, shape] of [
  ["wraps the element in a paragraph", `Here: ${scope()} and on.`, {}, /^<p>Here: <eigen-scope/],
  ["turns its line ends into <br>", `<eigen-scope>${ROWS}</eigen-scope>`, { breaks: true }, /0<br>\n-1/],
  ["makes each row a paragraph", `<eigen-scope>\n\n${ROWS.replaceAll("\n", "\n\n")}\n\n</eigen-scope>`, {}, /<p>-1 2/],
  ["makes the rows a code block", `<eigen-scope>\n\n~~~\n${ROWS}\n~~~\n\n</eigen-scope>`, {}, /<pre><code>2/],
]) {
  test(`Markdown ${name}`, async ({ show }) => {
    const markup = new MarkdownIt({ html: true, typographer: true, ...options }).render(source);
    expect(markup).toMatch(shape);
    const figure = await show(markup);
    expect((await figure.boundingBox()).width).toBeGreaterThan(1200);
    await expectSolves(figure);
  });
}

test("a minifier leaves only <br> between the rows, beside a note for readers without scripts", async ({ show }) => {
  const rows = ROWS.replaceAll("\n", "<br>");
  await expectSolves(await show(`<eigen-scope><noscript>Needs 1 script.</noscript>${rows}</eigen-scope>`));
});

test("sweeping rules of the page change nothing inside a figure", async ({ page, show }) => {
  await show(`<div style="width: 900px">${EVERYTHING}</div>`);
  await settleAll(page);
  const layout = () =>
    page.locator(FIGURES).evaluateAll((figures) =>
      figures.flatMap(({ shadowRoot }) => {
        const frame = shadowRoot.querySelector(".figure").getBoundingClientRect();
        return [...shadowRoot.querySelectorAll(".figure :is(button, td, p, span, text, select)")].map((part) => {
          const { x, y, width, height } = part.getBoundingClientRect();
          const { color, font, textShadow, cursor, textTransform } = getComputedStyle(part);
          const box = width > 0 ? [x - frame.x, y - frame.y, width, height].map(Math.round) : [];
          return [part.textContent, box, color, font, textShadow, cursor, textTransform].join();
        });
      }),
    );
  const before = await layout();
  expect(before.length).toBeGreaterThan(300);
  await page.addStyleTag({
    content: `:root { font-size: 62.5%; --ink: red; --paper: red; --accent: red; --muted: red; --margin: 9em; }
      * { margin: 0; font: italic bold 32px/3 fantasy !important; color: #500 !important; letter-spacing: 5px !important;
        word-spacing: 1em; text-transform: uppercase; text-align: right; text-indent: 3em; white-space: pre;
        text-shadow: 2px 2px red; word-break: break-all; direction: rtl; cursor: wait; fill: red; stroke: red;
        border-collapse: collapse; box-sizing: content-box; }
      button, table, td, p, span, svg, canvas, input, .figure, .row, .matrix { display: none !important; }`,
  });
  expect(await layout()).toEqual(before);
});

test("a reset that makes the element inline does not stop it following its room", async ({ page, show }) => {
  const figure = await show(`<style>main * { all: unset; }</style>${scope()}`);
  await expect(figure.locator(".stage")).toHaveCount(1);
  await page.setViewportSize({ width: 400, height: 1000 });
  await expect(figure.locator(".stage")).toHaveCount(0);
  await expectSolves(figure);
});

for (const [name, style] of Object.entries({
  "a flex row": "display: flex",
  "a centred flex column": "display: flex; flex-direction: column; align-items: center",
  "a centred grid": "display: grid; place-items: center",
  "a float": "float: left",
})) {
  test(`in ${name}, a figure neither collapses nor overflows`, async ({ page, show }) => {
    const figure = await show(`<div style="${style}"><div>${scope()}</div></div>`);
    expect((await figure.boundingBox()).width).toBeGreaterThan(600);
    await page.setViewportSize({ width: 340, height: 1000 });
    await expect(figure.locator(".stage")).toHaveCount(0);
    await expectNoSidewaysScroll(page);
    await expectSolves(figure);
  });
}

test("in a 300 px column, nothing sticks out and the run still finishes", async ({ page, show }) => {
  const figure = await show(`<div style="width: 300px; margin: auto">${scope()}${EVERYTHING}</div>`);
  await expectSolves(figure);
  await settleAll(page);
  const outside = await page.locator(FIGURES).evaluateAll((figures) =>
    figures.flatMap((host) => {
      const { left, right } = host.getBoundingClientRect();
      // A table scrolls within its box, and a drawing is clipped to its own.
      const parts = host.shadowRoot.querySelectorAll(".figure :not(.scroller *, svg *)");
      const isOut = (box) => box.width > 0 && (box.left < left - 1 || box.right > right + 1);
      return [...parts]
        .filter((part) => isOut(part.getBoundingClientRect()))
        .map((part) => part.outerHTML.slice(0, 99));
    }),
  );
  expect(outside).toEqual([]);
});

test("a figure is dark from its first drawing on a dark page, unless it is told otherwise", async ({ page, show }) => {
  await show(`<style>body { background: #111; color: oklch(.9 .02 250); }</style>${scope('theme="light"')}`);
  expect(await paperOf(page.locator("eigen-scope"))).toBe(LIGHT_PAPER);
  const first = await page.evaluate(async () => {
    const figure = document.body.appendChild(document.createElement("eigen-race"));
    await figure.ready;
    return getComputedStyle(figure.shadowRoot.querySelector(".figure")).backgroundColor;
  });
  expect(first).toBe(DARK_PAPER);
});

test("a figure follows the page's own theme switch, there and back", async ({ page, show }) => {
  const figure = await show(`<style>.night { background: #111; color: #ddd; }</style>${scope()}`);
  for (const paper of [DARK_PAPER, LIGHT_PAPER]) {
    await page.evaluate(() => document.documentElement.classList.toggle("night"));
    await expect.poll(() => paperOf(figure)).toBe(paper);
  }
});

test("the reader's dark preference counts only where the page obeys it", async ({ page, show }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await show(`${scope()}<div style="color-scheme: light dark; color: CanvasText">${scope()}</div>`);
  const [plain, obedient] = await page.locator("eigen-scope").all();
  expect([await paperOf(plain), await paperOf(obedient)]).toEqual([LIGHT_PAPER, DARK_PAPER]);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => paperOf(obedient)).toBe(LIGHT_PAPER);
});

test("the five custom properties theme a figure, from any ancestor", async ({ show }) => {
  const theme = `--eigen-paper: rgb(1, 2, 3); --eigen-ink: rgb(250, 251, 252); --eigen-accent: rgb(7, 200, 9);
    --eigen-font: monospace; --eigen-font-size: 20px`;
  const figure = await show(`<div style="${theme}">${scope()}</div>`);
  const frame = figure.locator(".figure");
  await expect(frame).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(frame).toHaveCSS("color", "rgb(250, 251, 252)");
  await expect(figure.locator(".caption b")).toHaveCSS("color", "rgb(7, 200, 9)");
  await expect(figure.getByRole("button").first()).toHaveCSS("font-family", "monospace");
  await expect(figure.getByRole("button").first()).toHaveCSS("font-size", "20px");
});

test("each part can be styled from the page", async ({ page, show }) => {
  const parts = {
    figure: ".figure",
    matrix: ".matrix",
    plot: "svg.plot",
    caption: ".caption",
    button: "button",
    error: ".problem",
  };
  const rules = Object.keys(parts).map((part, i) => `::part(${part}) { outline-offset: ${i + 11}px; }`);
  await show(`<style>${rules.join("")}</style>${EVERYTHING}${scope('shift="?"')}<eigen-race matrix="?"></eigen-race>`);
  await settleAll(page);
  for (const [i, selector] of Object.values(parts).entries()) {
    const offsets = await page
      .locator(selector)
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).outlineOffset));
    expect(new Set(offsets), selector).toEqual(new Set([`${i + 11}px`]));
  }
});
