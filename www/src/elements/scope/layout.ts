// Where the parts of <eigen-scope> go. What comes and goes stands below the buttons, so that they never move.

import { html, nothing } from "lit";
import type { Session } from "../../player/session.js";
import { GUTTER, halfOf, type Look, WIDE } from "../../views/look.js";
import { tally } from "../../views/tally.js";
import type { EigenScope } from "./index.js";
import * as panels from "./panels.js";
import { drawProgress } from "./progress.js";
import { scoreName } from "./scores.js";
import { drawSettings, SWITCHES, takeNewMatrix } from "./settings.js";

type Panel = panels.Panel;

/** Alone, a matrix or a plot would otherwise grow as tall as the figure is wide. */
const WIDEST_ALONE = 480;
/** In a column this wide, a small matrix and its geometry stand side by side. */
const ABREAST = 460;

const tallyPanel: Panel = (scope, session) =>
  html`<div class="title">Runs on this matrix</div>${tally(scope.scores.list(session.matrix), scoreName(session))}`;

function arrange(scope: EigenScope, session: Session): Record<"first" | "second" | "below", Panel[]> {
  const { views, controls } = scope.shown;
  const present = (...candidates: (Panel | false | undefined)[]): Panel[] => candidates.filter((panel) => !!panel);
  const plots = present(
    views.has("convergence") && panels.convergencePanel,
    views.has("number-line") && panels.numberLinePanel,
  );
  const first = present(views.has("matrix") && panels.matrixPanel);
  const shape = present(views.has("geometry") && session.shape && panels.geometryPanel);
  const extras = present(
    views.has("working") && panels.workingPanel,
    (scope.desk.showsBasis ?? views.has("basis")) && panels.basisPanel,
  );

  // The geometry is what moves at order 2 or 3, so it stays above the buttons.
  const second = plots.length > 0 ? plots : shape.length > 0 ? shape.splice(0) : extras.splice(0, 1);
  first.push(...shape);
  if (first.length === 0) first.push(...second.splice(0, 1));
  if (panels.canSteerShift(scope, session)) (second.length > 0 ? second : first).push(panels.shiftField);

  if (session.isOver || scope.player.mode === "halted") scope.scores.record(session);
  const isCompared = SWITCHES.some((name) => controls.has(name)) && scope.scores.list(session.matrix).length > 0;
  return { first, second, below: [...extras, ...present(isCompared && tallyPanel)] };
}

export function drawScope(scope: EigenScope, session: Session, look: Look): unknown {
  const { first, second, below } = arrange(scope, session);
  const { views, controls } = scope.shown;
  const isWide = look.width >= WIDE;
  const half = halfOf(look);
  const stack = (list: Panel[], room: Look): unknown =>
    list.map((panel) => html`<div class="panel">${panel(scope, session, room)}</div>`);
  const alone = (list: Panel[]): unknown => {
    const width = Math.min(look.width, list[0] === panels.matrixPanel ? WIDEST_ALONE : WIDE);
    return html`<div class="centred" .style=${`max-width:${width / 15}em`}>${stack(list, { ...look, width })}</div>`;
  };

  // On a phone the other views go below the buttons, so that the matrix and the buttons share the screen.
  const isSplit = !isWide && first[0] === panels.matrixPanel && second[0] !== panels.geometryPanel;
  const abreast = (list: Panel[]): unknown =>
    half.width >= ABREAST && list.includes(panels.geometryPanel) && list.length === 2
      ? html`<div class="columns">${stack(list, { ...look, width: (half.width - GUTTER) / 2 })}</div>`
      : stack(list, half);
  const stage =
    isWide && second.length > 0
      ? html`<div class="columns stage"><div>${abreast(first)}</div><div>${stack(second, half)}</div></div>`
      : alone(isSplit ? first : [...first, ...second]);
  const hasResults = views.has("results") && session.hasRested && (session.isOver || scope.player.mode === "halted");

  const isDrop = (event: DragEvent): boolean => controls.has("edit") && !!event.dataTransfer?.types.includes("Files");
  const onDrop = async (event: DragEvent): Promise<void> => {
    const file = event.dataTransfer?.files[0];
    if (!file || !isDrop(event)) return;
    event.preventDefault();
    if (await scope.source.offerLarge(file)) takeNewMatrix(scope);
  };
  return html`<div @dragover=${(event: DragEvent): unknown => isDrop(event) && event.preventDefault()} @drop=${onDrop}>
    ${drawSettings(scope, session, look)}
    ${stage}
    ${drawProgress(scope, session)}
    ${isSplit ? alone(second) : nothing}
    ${below.length > 0 ? html`<div class="below ${isWide ? "columns" : ""}">${stack(below, half)}</div>` : nothing}
    ${hasResults ? html`<div class="below results">${panels.resultsPanel(scope, session, look)}</div>` : nothing}
  </div>`;
}
