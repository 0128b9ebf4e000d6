// A figure as HTML for someone else's page.

import { exactText } from "./entries.js";
import type { FigureState } from "./link.js";

/**
 * An attribute's value, in quotes. It is also safe in Markdown, which some generators apply inside a tag,
 * and in template languages, which act on braces.
 */
function quoted(text: string): string {
  const safe = text.replace(/[&<>'{}\\`*_$|\r\n]|(?<=\])[([]/g, (character) => `&#${character.charCodeAt(0)};`);
  return text.includes('"') ? `'${safe}'` : `"${safe}"`;
}

function element({ tag, source, attributes }: FigureState): string {
  const row = (data: Float64Array, i: number, cols: number): string =>
    Array.from(data.subarray(i * cols, (i + 1) * cols), exactText).join(" ");
  const origin =
    "data" in source
      ? {
          matrix: Array.from({ length: source.rows }, (_, i) => row(source.data, i, source.cols)).join("; "),
          labels: source.labels && JSON.stringify(source.labels),
        }
      : { example: source.name, size: source.size, seed: source.seed };
  const written = Object.entries({ ...origin, ...attributes }).filter(([, value]) => value != null);
  return `<${tag} ${written.map(([name, value]) => `${name}=${quoted(String(value))}`).join(" ")}></${tag}>`;
}

export function snippet(state: FigureState): string {
  return `<script src="eigenscope.js"></script>\n${element(state)}\n`;
}

export function iframe(address: string, height: number): string {
  return `<iframe src="${address.replaceAll("&", "&amp;")}" title="Eigenscope figure" width="100%" height="${height}" frameborder="0" loading="lazy"></iframe>\n`;
}

export function wholePage(state: FigureState, script: string): string {
  // Inside a script element the HTML parser acts on these three, even within a JavaScript string.
  const inline = script.replace(/<(?=\/?script|!--)/gi, "\\x3C");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Eigenscope figure</title>
<style>body { max-width: 64rem; margin: auto; }</style>
<main>${element(state)}</main>
<script>${inline}</script>
</html>
`;
}
