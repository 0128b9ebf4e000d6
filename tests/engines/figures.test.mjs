// A short run in the engines of Safari and Firefox.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { expect } from "@playwright/test";
import { endless, SCRIPT, scope, VALUES } from "../browser/embed-helpers.mjs";
import { expectClose, read } from "../browser/fixtures.mjs";
import { serve } from "../browser/server.mjs";
import { ENGINES, PATIENCE } from "./drivers.mjs";
import { readerWith } from "./reader.mjs";

const site = await serve();
after(site.close);

let pages = 0;
const post = (figure) =>
  site.add(`${pages++}.html`, `<!doctype html>${SCRIPT}<p>Words before.</p>${figure}<p>Words after.</p>`);

/** For each picture that can be dragged: a figure that has it, where to take hold, and what then changes. */
const DRAGS = {
  "a shift": [scope('views="matrix number-line" controls="steer buttons"'), ".number-line", ".caption"],
  "a start": ['<eigen-scope matrix="2 1; 1 3" method="power"></eigen-scope>', ".compass", ".cells"],
  "a shift in the plane": [scope('method="plain-qr" views="number-line" controls="steer"'), ".plane", ".caption"],
  "a surface": [scope('views="matrix geometry"'), ".geometry", ".geometry"],
  "a vector": ['<eigen-spectrum matrix="2 1; 1 3" views="map"></eigen-spectrum>', ".geometry", ".caption"],
  "a tolerance": ['<eigen-spectrum example="hilbert" views="inverse"></eigen-spectrum>', ".sizes", ".dropped"],
  "the scrubber": [scope(), ".scrubber input", ".caption"],
};

for (const [engine, launch] of Object.entries(ENGINES)) {
  test(engine, async (t) => {
    const send = await launch(t);
    await send("resize", { width: 1280, height: 1000 });
    const { open, run, texts, expectText, press, drag } = readerWith(send);
    const stepIndex = () => run(() => document.querySelector("eigen-scope").run.index);

    await t.test("the playground starts, steps and finishes, on one screen", async () => {
      await open(site.url("playground.html"));
      await expectText(".caption", /6 × 6/);
      await press("Step");
      await expect.poll(stepIndex, PATIENCE).toBe(1);
      await press("Finish");
      await expect.poll(() => texts(".results .value"), PATIENCE).toHaveLength(6);
      assert.ok(await run((find) => find(".transport")[0].getBoundingClientRect().bottom <= innerHeight));
    });

    await t.test("the answer is right", async () => {
      await open(post(scope()));
      await press("Finish");
      await expectText(".results .title", /Eigenvalues/);
      expectClose((await texts(".results .value")).map(read), VALUES, 1e-11);
    });

    await t.test("Halt stops an endless Finish", async () => {
      await open(post(endless()));
      await press("Finish");
      await expect.poll(stepIndex, PATIENCE).toBeGreaterThan(100);
      await press("Halt");
      await expectText(".results .title", /Unconverged estimates/);
      const halted = await stepIndex();
      await run(() => new Promise((resolve) => setTimeout(resolve, 300)));
      assert.equal(await stepIndex(), halted);
    });

    for (const [what, [figure, handle, changing]] of Object.entries(DRAGS)) {
      await t.test(`dragging ${what} moves it, and selects no text`, async () => {
        await open(post(figure));
        const look = () => run((find, selector) => find(selector).map((it) => it.innerHTML), changing);
        await expect.poll(look, PATIENCE).not.toEqual([]);
        const before = await look();
        await drag(handle, [0.3, 0.5], [0.5, 0.6], [0.9, 0.9], [0.8, 1.3]);
        await expect.poll(look, PATIENCE).not.toEqual(before);
        assert.equal(await run(() => String(getSelection())), "");
        await drag(handle, [0.4, 0.9], [0.5, 1.2], [0.1, 1.4]);
        assert.equal(await run(() => String(getSelection())), "", "when it leaves the picture at once");
      });
    }

    await t.test("a picture that has been dragged has the focus, for the arrow keys", async () => {
      await open(post(DRAGS["a surface"][0]));
      await drag(".geometry", [0.3, 0.5], [0.5, 0.6]);
      assert.equal(await run((find) => find(".turnable:focus").length), 1);
    });

    await t.test("an iframe takes the theme in its address", async () => {
      await open(site.url("playground.html"));
      await expectText(".caption", /6 × 6/);
      await press("Embed");
      await run((find) => {
        find("#theme")[0].value = "dark";
        find("#forms input")[1].click();
      });
      const text = () => run((find) => find("#text")[0].value);
      await expect.poll(text, PATIENCE).toMatch(/^<iframe/);
      await open(post(await text()));
      await send("enterFrame", { id: 0 });
      const paper = () => run((find) => find(".figure").map((it) => getComputedStyle(it).backgroundColor));
      await expect.poll(paper, PATIENCE).toEqual(["rgb(22, 25, 30)"]);
    });
  });
}
