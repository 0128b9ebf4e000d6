// One lesson's Markdown to HTML. docs/lessons.md describes the blocks.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import markdownIt from "markdown-it";
import { maths } from "./lesson-maths.mjs";
import { stills } from "./lesson-stills.mjs";
import { root } from "./shell.mjs";

const BLOCK = /^::: (\w+) ([\w-]+) ?(.*)\n([\s\S]*?)\n:::$/gm;
const ELEMENT = /^<(eigen-\w+)([^>]*)><\/\1>/;

const md = markdownIt({ html: true, typographer: true }).use(maths);

/** @param {string} body A figure block: the element, and then the caption. */
function readFigure(body) {
  const [element, tag, text] = ELEMENT.exec(body) ?? [];
  if (!element) throw new Error(`A figure must begin with its element: ${body.slice(0, 60)}`);
  const pairs = [...text.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = ""]) => [name, value]);
  /** @type {import("./lesson-run.mjs").Attributes} */
  const attributes = Object.fromEntries(pairs);
  return { tag, text, attributes, caption: body.slice(element.length).trim() };
}

/** @param {string} source */
export function figuresIn(source) {
  const figures = [...source.matchAll(BLOCK)].filter(([, kind]) => kind === "figure");
  return Object.fromEntries(figures.map(([, , id, , body]) => [id, readFigure(body).attributes]));
}

/**
 * @param {string} source
 * @param {number} number The lesson's, or 0 for the front page, whose figure goes unnumbered.
 */
export function renderLesson(source, number) {
  let figures = 0;
  /**
   * @param {string} id
   * @param {string} caption
   * @param {string} picture
   */
  const figure = (id, caption, picture) => {
    const label = number > 0 ? `<b>Figure ${number}.${++figures}</b> ` : "";
    const words = `<figcaption>${label}${md.renderInline(caption)}</figcaption>`;
    return `<figure id="${id}">${number > 0 ? words + picture : picture + words}</figure>`;
  };
  /** @type {Record<string, (id: string, rest: string, body: string) => string>} */
  const blocks = {
    figure(id, moments, body) {
      const { tag, text, attributes, caption } = readFigure(body);
      const still = `<div class="stills">${stills(tag, attributes, moments.split(" ").filter(Boolean))}</div>`;
      return figure(id, caption, `<${tag}${text} playground="playground.html"></${tag}>${still}`);
    },
    drawing: (id, _, body) => figure(id, body, readFileSync(join(root, "www/lessons", `${id}.svg`), "utf8")),
    try: (id, _, body) => `<div class="try" id="try-${id}">${md.render(`<b class="label">Try this</b> ${body}`)}</div>`,
    theorem(id, name, body) {
      const [claim, proof] = body.split("\n\nProof. ");
      if (!proof) throw new Error(`The theorem “${id}” has no paragraph that begins “Proof.”`);
      return `<div class="theorem" id="${id}">${md.render(`<b class="label">${name}.</b> ${claim}`)}
        <details><summary>Proof<span class="unseen"> of “${name}”</span></summary>${md.render(proof)}</details></div>`;
    },
  };

  // Blocks are set aside while the rest is rendered, so that Markdown does not read their HTML again.
  /** @type {string[]} */
  const finished = [];
  const prose = source.replace(BLOCK, (_, kind, id, rest, body) => {
    if (!Object.hasOwn(blocks, kind)) throw new Error(`“${kind}” is not one of: ${Object.keys(blocks).join(", ")}.`);
    return `<!--${finished.push(blocks[kind](id, rest, body)) - 1}-->`;
  });
  /** @type {{ id: string, text: string }[]} */
  const headings = [];
  const html = md
    .render(prose)
    .replace(/<h2>(.*)<\/h2>/g, (_, text) => {
      const id = text.toLowerCase().match(/\w+/g).join("-");
      headings.push({ id, text });
      return `<h2 id="${id}">${text}</h2>`;
    })
    .replace(/<!--(\d+)-->/g, (_, at) => finished[at]);

  const [, title, summary] = /^<h1>(.*)<\/h1>\n<p>(.*?)<\/p>/s.exec(html) ?? [];
  if (!title) throw new Error(`A lesson must begin with its title and a summary: ${source.slice(0, 60)}`);
  return { title, summary: summary.replaceAll("\n", " "), headings, html };
}
