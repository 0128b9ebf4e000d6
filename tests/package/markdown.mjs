// The examples and tables in the docs, for the tests that hold the docs to their word.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { root } from "../../scripts/lib/shell.mjs";

export const PAGES = ["README.md", "docs/elements.md", "docs/embedding.md", "docs/interface.md"];

/** Each token of a page, with the heading that it stands under. */
function tokensOf(page) {
  let heading = "";
  return new MarkdownIt().parse(readFileSync(join(root, page), "utf8"), {}).map((token, i, all) => {
    if (token.type === "heading_open") heading = all[i + 1].content.replaceAll("`", "");
    return Object.assign(token, { heading });
  });
}

/** The fenced blocks of a page, as `{ heading, language, code }`. */
export function examples(page) {
  const fences = tokensOf(page).filter(({ type }) => type === "fence");
  return fences.map(({ heading, info, content }) => ({ heading, language: info, code: content }));
}

export function examplesIn(page, wanted) {
  return examples(page).filter(({ language }) => language === wanted);
}

/** The blocks under one heading of docs/embedding.md. */
export const recipe = (tool) =>
  examples("docs/embedding.md").flatMap(({ heading, code }) => (heading === tool ? code : []));

/** The names in the first column of the tables under `heading` whose first column has this title. */
export function namesIn(page, heading, title) {
  const tokens = tokensOf(page).filter((token) => token.heading === heading);
  let isWanted = false;
  return tokens.flatMap((token, i) => {
    if (token.type !== "tr_open") return [];
    const [cell, { content }] = tokens.slice(i + 1);
    if (cell.type === "th_open") isWanted = content === title;
    return isWanted && cell.type === "td_open" ? Array.from(content.matchAll(/`([\w-]+)/g), ([, name]) => name) : [];
  });
}
