// A race's methods side by side, each with its matrix and its counts.

import { html, nothing, type TemplateResult } from "lit";
import type { Race } from "../player/race.js";
import type { Session } from "../player/session.js";
import { nameOf } from "./caption.js";
import { brief, count } from "./format.js";
import type { Look } from "./look.js";
import { matrixView } from "./matrix/index.js";

const GAP = 16;

export function laneName({ settings }: Session, { isPair }: Race): string {
  return isPair ? (settings.implicit ? "Implicit" : "Explicit") : nameOf(settings);
}

/** The classes that give a method the same colour in every race. */
export function laneColour({ settings: { method, shift, implicit, pivot } }: Session): string {
  return method === "jacobi" ? `lane-${pivot}` : `lane-${shift}${implicit ? "" : " explicit"}`;
}

export function lanes(race: Race, look: Look, hasMatrices: boolean, isHalted: boolean): TemplateResult {
  // A pair is there to have its digits compared, so each needs room for them.
  const narrowest = race.isPair ? Math.min(36 * race.lanes[0].engine.order, 280) + GAP : 88;
  const most = Math.min(race.lanes.length, Math.floor((look.width + GAP) / narrowest), 4);
  const columns = Math.max(1, Math.ceil(race.lanes.length / Math.ceil(race.lanes.length / most)));
  const width = Math.min((look.width - GAP * (columns - 1)) / columns, race.isPair ? 360 : 280);

  const lane = (session: Session): TemplateResult => {
    const { now, engine, settings, isOver } = session;
    const { sweeps, rotations, operations, finished, block } = now.scene;
    const name = laneName(session, race);
    const effort = settings.method === "qr" ? count(sweeps, "sweep") : count(rotations, "rotation");
    const state = isOver ? "done" : isHalted ? "unconverged" : `${finished.length} of ${engine.order} found`;
    const picture = { name, cells: now.picture, order: engine.order, marks: { finished, block }, isBare: true };
    return html`<div class="lane ${laneColour(session)}">
      <div class="name">${name}</div>
      <div class="counters"><b>${effort}</b> <span>${brief(operations)} ops</span> <span>${state}</span></div>
      ${hasMatrices ? matrixView({ ...look, ...picture, width, entry: (row, col) => engine.wasm.entry(row, col) }) : nothing}
    </div>`;
  };
  return html`<div class="lanes" .style=${`grid-template-columns:repeat(${columns},minmax(0,${width / 15}em))`}
    >${race.lanes.map(lane)}</div>`;
}
