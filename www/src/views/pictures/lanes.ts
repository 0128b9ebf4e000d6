// A race's methods side by side, each with its matrix and its counts.

import { html, nothing, type TemplateResult } from "lit";
import type { Race } from "../../player/race.js";
import type { Session } from "../../player/session.js";
import { brief } from "../format.js";
import type { Look } from "../look.js";
import { matrixView } from "./matrix/index.js";

const GAP = 16;

export interface Lane {
  session: Session;
  name: string;
  /** The classes that colour it. */
  colour: string;
  /** Such as "12 sweeps". */
  effort: string;
}

export function lanes(race: Race, field: Lane[], look: Look, hasMatrices: boolean, isHalted: boolean): TemplateResult {
  // A pair is there to have its digits compared, so each needs room for them.
  const narrowest = race.isPair ? Math.min(36 * race.lanes[0].engine.order, 280) + GAP : 88;
  const most = Math.min(race.lanes.length, Math.floor((look.width + GAP) / narrowest), 4);
  const columns = Math.max(1, Math.ceil(race.lanes.length / Math.ceil(race.lanes.length / most)));
  const width = Math.min((look.width - GAP * (columns - 1)) / columns, race.isPair ? 360 : 280);

  const lane = ({ session, name, colour, effort }: Lane): TemplateResult => {
    const { now, engine, isOver } = session;
    const { operations, finished, block } = now.scene;
    const state = isOver ? "done" : isHalted ? "unconverged" : `${finished.length} of ${engine.order} found`;
    const picture = { name, cells: now.picture, order: engine.order, marks: { finished, block }, isBare: true };
    return html`<div class="lane ${colour}">
      <div class="name">${name}</div>
      <div class="counters"><b>${effort}</b> <span>${brief(operations)} ops</span> <span>${state}</span></div>
      ${hasMatrices ? matrixView({ ...look, ...picture, width, entry: (row, col) => engine.wasm.entry(row, col) }) : nothing}
    </div>`;
  };
  return html`<div class="lanes" .style=${`grid-template-columns:repeat(${columns},minmax(0,${width / 15}em))`}
    >${field.map(lane)}</div>`;
}
