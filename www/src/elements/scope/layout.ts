// Where the parts of <eigen-scope> go. What comes and goes stands below the buttons, so that they never move.

import { html, nothing } from "lit";
import type { Panel, Panels, View } from "../../methods/method.js";
import { GUTTER, halfOf, type Look, WIDE } from "../../views/look.js";
import { tally } from "../../views/pictures/tally.js";
import { type Parts, SWITCHES } from "./parts.js";
import { drawProgress } from "./progress.js";
import { scoreName } from "./scores.js";
import { drawSettings } from "./settings.js";

/** Alone, a matrix or a plot would otherwise grow as tall as the figure is wide. */
const WIDEST_ALONE = 480;
/** In a column this wide, a small matrix and its geometry stand side by side. */
const ABREAST = 460;

function arrange(parts: Parts, panels: Panels): Record<"first" | "second" | "below", Panel[]> {
  const { stage, controls, desk, transport } = parts;
  const { session, views } = stage;
  const isShown = (view: View): boolean => (view === "basis" ? (desk.showsBasis ?? views.has(view)) : views.has(view));
  const present = (...names: View[]): Panel[] => names.flatMap((name) => (isShown(name) && panels[name]) || []);
  const [first, plots] = [present("matrix"), present("convergence", "number-line")];
  const [shape, extras] = [present("geometry"), present("working", "basis")];

  // The geometry is what moves at order 2 or 3, so it stays above the buttons.
  const second = plots.length > 0 ? plots : shape.length > 0 ? shape.splice(0) : extras.splice(0, 1);
  first.push(...shape);
  if (first.length === 0) first.push(...second.splice(0, 1));
  if (panels.steering) (second.length > 0 ? second : first).push(panels.steering);

  if (session.isOver || transport.player.mode === "halted") desk.scores.record(session);
  const scores = desk.scores.list(session.matrix);
  if (SWITCHES.some((name) => controls.has(name)) && scores.length > 0)
    extras.push(() => html`<div class="title">Runs on this matrix</div>${tally(scores, scoreName(session))}`);
  return { first, second, below: extras };
}

export function drawScope(parts: Parts, look: Look): unknown {
  const { method, stage, controls, source, desk, transport } = parts;
  const { session, views } = stage;
  const panels = method.panels(stage);
  const { first, second, below } = arrange(parts, panels);
  const isWide = look.width >= WIDE;
  const half = halfOf(look);
  const stack = (list: Panel[], room: Look): unknown =>
    list.map((panel) => html`<div class="panel">${panel(room)}</div>`);
  const alone = (list: Panel[]): unknown => {
    const width = Math.min(look.width, list[0] === panels.matrix ? WIDEST_ALONE : WIDE);
    return html`<div class="centred" .style=${`max-width:${width / 15}em`}>${stack(list, { ...look, width })}</div>`;
  };

  // On a phone the other views go below the buttons, so that the matrix and the buttons share the screen.
  const isSplit = !isWide && first[0] === panels.matrix && !(panels.geometry && second[0] === panels.geometry);
  const abreast = (list: Panel[]): unknown =>
    half.width >= ABREAST && list[1] === panels.geometry && list.length === 2
      ? html`<div class="columns">${stack(list, { ...look, width: (half.width - GUTTER) / 2 })}</div>`
      : stack(list, half);
  const pictures =
    isWide && second.length > 0
      ? html`<div class="columns stage"><div>${abreast(first)}</div><div>${stack(second, half)}</div></div>`
      : alone(isSplit ? first : [...first, ...second]);
  const hasResults =
    views.has("results") && session.hasRested && (session.isOver || transport.player.mode === "halted");

  const isDrop = (event: DragEvent): boolean => controls.has("edit") && !!event.dataTransfer?.types.includes("Files");
  const onDrop = async (event: DragEvent): Promise<void> => {
    const file = event.dataTransfer?.files[0];
    if (!file || !isDrop(event)) return;
    event.preventDefault();
    if (await source.offerLarge(file)) desk.takeNewMatrix();
  };
  return html`<div @dragover=${(event: DragEvent): unknown => isDrop(event) && event.preventDefault()} @drop=${onDrop}>
    ${drawSettings(parts, look)}
    ${pictures}
    ${drawProgress(parts, look)}
    ${isSplit ? alone(second) : nothing}
    ${below.length > 0 ? html`<div class="below ${isWide ? "columns" : ""}">${stack(below, half)}</div>` : nothing}
    ${hasResults && panels.results ? html`<div class="below results">${panels.results(look)}</div>` : nothing}
  </div>`;
}
