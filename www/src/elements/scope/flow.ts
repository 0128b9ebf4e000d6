// <eigen-scope> as tall as it needs to be. What comes and goes stands below the buttons, so that they never move.

import { html, nothing } from "lit";
import type { Panel, View } from "../../methods/method.js";
import { GUTTER, halfOf, type Look, WIDE } from "../../views/look.js";
import { hasResults, type Parts } from "./parts.js";
import { caption, counters, notices, options, transportRow } from "./progress.js";
import { chooser, intake, notes, scores, switches, watch } from "./settings.js";

/** Alone, a matrix or a plot would otherwise grow as tall as the figure is wide. */
const WIDEST_ALONE = 480;
/** In a column this wide, a small matrix and its geometry stand side by side. */
const ABREAST = 460;

function arrange(parts: Parts): Record<"first" | "second" | "below", Panel[]> {
  const { stage, panels, desk, method } = parts;
  const { views } = stage;
  const isShown = (view: View): boolean => (view === "basis" ? (desk.showsBasis ?? views.has(view)) : views.has(view));
  const present = (...names: View[]): Panel[] => names.flatMap((name) => (isShown(name) && panels[name]) || []);
  const [first, plots] = [present("matrix"), present("convergence", "number-line")];
  const [shape, extras] = [present("geometry", "parts"), present("working", "factors", "basis", "table", "check")];

  // The geometry is what moves at order 2 or 3, so it stays above the buttons. A sum leaves it no room alongside.
  if (method.leadShare && first.length > 0 && shape.length > 0) extras.unshift(...shape.splice(1), ...plots.splice(0));
  const second = plots.length > 0 ? plots : shape.length > 0 ? shape.splice(0) : extras.splice(0, 1);
  first.push(...shape);
  if (first.length === 0) first.push(...second.splice(0, 1));
  if (panels.steering) (second.length > 0 ? second : first).push(panels.steering);
  const tally = scores(parts);
  if (tally) extras.push(() => html`<div class="title">Runs on this matrix</div>${tally}`);
  return { first, second, below: extras };
}

export function drawFlow(parts: Parts, look: Look): unknown {
  const { panels, method, controls } = parts;
  const { first, second, below } = arrange(parts);
  const isWide = look.width >= WIDE;
  const share = (first[0] === panels.matrix && method.leadShare) || 0.5;
  const [left, right] = [halfOf(look, share), halfOf(look, 1 - share)];
  const stack = (list: Panel[], room: Look): unknown =>
    list.map((panel) => html`<div class="panel">${panel(room)}</div>`);
  const alone = (list: Panel[]): unknown => {
    const width = Math.min(look.width, list[0] === panels.matrix && !method.leadShare ? WIDEST_ALONE : WIDE);
    return html`<div class="centred" .style=${`max-width:${width / 15}em`}>${stack(list, { ...look, width })}</div>`;
  };

  // On a phone the other views go below the buttons, so that the matrix and the buttons share the screen.
  const isSplit = !isWide && first[0] === panels.matrix && !(panels.geometry && second[0] === panels.geometry);
  const abreast = (list: Panel[]): unknown =>
    left.width >= ABREAST && list[1] === panels.geometry && list.length === 2
      ? html`<div class="columns">${stack(list, { ...look, width: (left.width - GUTTER) / 2 })}</div>`
      : stack(list, left);
  const pictures =
    isWide && second.length > 0
      ? html`<div class="columns stage" .style=${`--lead:${share / (1 - share)}fr`}><div>${abreast(first)}</div><div>${stack(second, right)}</div></div>`
      : alone(isSplit ? first : [...first, ...second]);
  const bar = (...row: unknown[]): unknown => (row[0] ? html`<div class="row bar">${row}</div>` : nothing);
  // Beside the scrubber, counters that grow would make it shrink under the pointer.
  const isCrowded = controls.has("scrubber");
  const status = html`<div class="row status">${options(parts, look)}${counters(parts)}</div>`;

  return html`${bar(switches(parts))}${bar(chooser(parts), watch(parts))}${intake(parts, look)}${notes(parts)}
    ${pictures}
    ${caption(parts, look)}
    ${transportRow(parts, look, isCrowded ? nothing : status)}
    ${isCrowded ? status : nothing}
    ${notices(parts, look)}
    ${isSplit ? alone(second) : nothing}
    ${below.length > 0 ? html`<div class="below ${isWide ? "columns" : ""}">${stack(below, halfOf(look))}</div>` : nothing}
    ${hasResults(parts) && panels.results ? html`<div class="below">${panels.results(look)}</div>` : nothing}`;
}
