// A reader with a mouse, for a browser from drivers.mjs. Selectors are looked up in the first figure on the page.

import { expect } from "@playwright/test";
import { PATIENCE } from "./drivers.mjs";

const FIND = `(selector, text) => {
  const figure = document.querySelector("eigen-scope, eigen-race, eigen-spectrum");
  const found = [...(figure?.shadowRoot?.querySelectorAll(selector) ?? []), ...document.querySelectorAll(selector)];
  return found.filter((element) => !text || element.textContent.trim() === text);
}`;

export function readerWith(send) {
  /** Calls `code` in the page, with a function that finds elements. */
  const run = (code, ...args) => send("run", { script: `return (${code})(${FIND}, ...arguments)`, args });
  const mouse = (actions) =>
    send("act", { actions: [{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }] });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

  /** Gives a function from fractions of the element's size to a move of the mouse there. */
  async function aimAt(selector, text) {
    const measure = (find, ...what) =>
      find(...what)[0]
        ?.getBoundingClientRect()
        .toJSON() ?? null;
    await expect.poll(() => run(measure, selector, text), PATIENCE).not.toBeNull();
    const { x, y, width, height } = await run(measure, selector, text);
    return ([right, low]) => ({
      type: "pointerMove",
      duration: 50,
      x: Math.round(x + right * width),
      y: Math.round(y + low * height),
    });
  }

  const texts = (selector) => run((find, selector) => find(selector).map((it) => it.textContent.trim()), selector);
  return {
    run,
    texts,
    open: (url) => send("open", { url }),
    expectText: (selector, pattern) =>
      expect.poll(async () => String(await texts(selector)), PATIENCE).toMatch(pattern),
    press: async (name) => mouse([(await aimAt("button", name))([0.5, 0.5]), down, up]),
    async drag(selector, from, ...through) {
      const to = await aimAt(selector, "");
      await mouse([to(from), down, ...through.map(to), up]);
    },
  };
}
