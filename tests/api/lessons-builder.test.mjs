// The builder: what it makes of each block, and what it refuses.

import assert from "node:assert/strict";
import { test } from "node:test";
import { init } from "eigenscope";
import { readCourse } from "../../scripts/lessons/index.mjs";
import { renderLesson } from "../../scripts/lessons/markdown.mjs";
import { facts } from "../../www/lessons/facts.mjs";

await init();
const render = (body) => renderLesson(`# Title\n\nSummary.\n\n${body}\n`, 3).html;

test("the facts are exactly those that the lessons quote, and no two figures share a name", () => {
  const { sources, figures } = readCourse();
  const all = sources.map(({ text }) => text).join("");
  assert.deepEqual(new Set(Object.keys(facts(figures))), new Set(all.match(/(?<=\{\{)\w+(?=\}\})/g)));
  assert.equal(Object.keys(figures).length, all.match(/^::: figure/gm).length);
  assert.ok(Object.keys(figures).length >= 14);
});

test("a figure gets its number, its link to the playground and its stills", () => {
  const html = render('::: figure f\n<eigen-scope matrix="2 2; 2 5" method="jacobi"></eigen-scope>\nWords.\n:::');
  assert.match(html, /<b>Figure 3\.1<\/b> Words\./);
  assert.match(html, /method="jacobi" index-base="1" presentable playground="playground\.html">/);
  assert.equal(html.match(/(?<=>)[^<]*(?=<\/td>)/g).join(), "2,2,2,5,1,,,6");
});

test("a slip in a lesson stops the build", () => {
  assert.throws(() => render("::: lemma a B\nC\n:::"), /“lemma” is not one of/);
  assert.throws(() => render("::: figure a\nNo element.\n:::"), /must begin with its element/);
  assert.throws(() => render("$$x = 1"), /never closes/);
  assert.throws(() => render("$\\nonsense$"), /Undefined control sequence/);
  assert.throws(() => renderLesson("No title.", 1), /must begin with its title/);
});
