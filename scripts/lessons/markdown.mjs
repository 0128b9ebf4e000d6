// One lesson's Markdown to HTML. docs/lessons.md describes the blocks.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import markdownIt from "markdown-it";
import { root } from "../lib/shell.mjs";
import { maths } from "./maths.mjs";
import { stills } from "./stills.mjs";

const BLOCK = /^::: (\w+) ([\w-]+) ?(.*)\n([\s\S]*?)\n:::$/gm;
const ELEMENT = /^<(eigen-\w+)([^>]*)><\/\1>/;

const md = markdownIt({ html: true, typographer: true }).use(maths);

/** @param {string} body A figure block: the element, and then its words. */
function readFigure(body) {
  const [element, tag, text] = ELEMENT.exec(body) ?? [];
  if (!element) throw new Error(`A figure must begin with its element: ${body.slice(0, 60)}`);
  const pairs = [...text.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = ""]) => [name, value]);
  /** @type {import("./run.mjs").Attributes} */
  const attributes = Object.fromEntries(pairs);
  return { tag, text, attributes, words: body.slice(element.length).trim() };
}

/** @param {string} source */
export function figuresIn(source) {
  const figures = [...source.matchAll(BLOCK)].filter(([, kind]) => kind === "figure");
  return Object.fromEntries(figures.map(([, , id, , body]) => [id, readFigure(body).attributes]));
}

/**
 * No line may break inside a place such as (2, 1).
 * @param {string} source
 */
const withPlacesWhole = (source) => source.replace(/\((\d),\s(\d)\)/g, "($1,&nbsp;$2)");

/**
 * A labelled passage. Whatever follows the paragraph that begins with `word` is folded away.
 * @param {string} label
 * @param {string} body
 * @param {string} word
 */
function passage(label, body, word) {
  const [shown, folded] = body.split(`\n\n${word}. `);
  const details = folded ? `<details><summary>${word}</summary>${md.render(folded)}</details>` : "";
  return md.render(`<b class="label">${label}</b> ${shown}`) + details;
}

/**
 * @param {string} source
 * @param {number} number The lesson's, or 0 for the front page, whose figure stands bare.
 */
export function renderLesson(source, number) {
  let figures = 0;
  /**
   * @param {string} id
   * @param {string} words
   * @param {string} picture
   */
  const figure = (id, words, picture) => {
    const [caption, task] = words.split("\n\nTry this. ");
    if (number === 0)
      return `<figure id="${id}">${picture}<figcaption>${md.renderInline(caption)}</figcaption></figure>`;
    return `<figure id="${id}"><figcaption><b>Figure ${number}.${++figures}</b> ${md.renderInline(caption)}</figcaption>
      ${picture}${task ? `<div class="try">${passage("Try this", task, "Answer")}</div>` : ""}</figure>`;
  };
  /** @type {Record<string, (id: string, rest: string, body: string) => string>} */
  const blocks = {
    figure(id, moments, body) {
      const { tag, text, attributes, words } = readFigure(body);
      const still = `<div class="stills">${stills(tag, attributes, moments.split(" ").filter(Boolean))}
        <small>Stills of a figure that runs on screen, with JavaScript.</small></div>`;
      return figure(
        id,
        words,
        `<${tag}${text} index-base="1" presentable playground="playground.html"></${tag}>${still}`,
      );
    },
    drawing: (id, _, body) => figure(id, body, readFileSync(join(root, "www/lessons", `${id}.svg`), "utf8")),
    theorem: (id, name, body) => `<div class="theorem" id="${id}">${passage(`${name}.`, body, "Proof")}</div>`,
  };

  // Blocks are set aside while the rest is rendered, so that Markdown does not read their HTML again.
  /** @type {string[]} */
  const finished = [];
  const prose = withPlacesWhole(source).replace(BLOCK, (_, kind, id, rest, body) => {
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
