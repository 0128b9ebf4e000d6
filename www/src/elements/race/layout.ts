// The parts of <eigen-race>, in order.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Race } from "../../player/race.js";
import { nameOf } from "../../views/caption.js";
import { exampleMenu } from "../../views/examples.js";
import { type Option, segments } from "../../views/inputs.js";
import { lanes } from "../../views/lanes.js";
import { type Look, WIDE } from "../../views/look.js";
import { problemView } from "../../views/problem.js";
import { raceCaption } from "../../views/race-caption.js";
import { differencePlot, racePlot } from "../../views/race-plot.js";
import { explainStall } from "../../views/stall.js";
import { speedSlider, transportButtons } from "../../views/transport.js";
import { ENTRANT_NAMES, ENTRANTS, type Entrant } from "./entrants.js";
import type { EigenRace } from "./index.js";

const MODES: Option<string>[] = [
  ["race", "Race"],
  ["pair", "Explicit and implicit"],
];
const SHIFTS: Option<string>[] = [
  ["none", "None"],
  ["simple", "Simple"],
  ["wilkinson", "Wilkinson"],
];

function entries(element: EigenRace): unknown {
  const { entrants } = element;
  const box = (name: Entrant): unknown => {
    const others = ENTRANT_NAMES.filter((other) => entrants.includes(other) !== (other === name));
    return html`<label class="tick"><input type="checkbox" .checked=${live(entrants.includes(name))}
      ?disabled=${others.length === 0} @change=${(): void => element.restartWith({ methods: others.join(" ") })}
      >${nameOf(ENTRANTS[name])}</label>`;
  };
  return html`<div class="row ticks" role="group" aria-label="Methods in the race">${ENTRANT_NAMES.map(box)}</div>`;
}

function settings(element: EigenRace, { isPair, lanes: [first] }: Race): unknown {
  const { controls } = element.shown;
  const hasMethods = controls.has("methods");
  const row = [
    controls.has("mode") && segments("Mode", MODES, isPair ? "pair" : "race", (mode) => element.restartWith({ mode })),
    hasMethods && isPair && segments("Shift", SHIFTS, first.settings.shift, (shift) => element.restartWith({ shift })),
    controls.has("example") &&
      html`<span class="row chooser">${exampleMenu(element.source, () => element.restartWith({}))}</span>`,
  ];
  return html`${row.some(Boolean) ? html`<div class="row bar">${row.map((control) => control || nothing)}</div>` : nothing}
    ${hasMethods && !isPair ? entries(element) : nothing}`;
}

export function drawRace(element: EigenRace, race: Race, look: Look): unknown {
  const { player, source, shown } = element;
  const { views, controls } = shown;
  const [heading, text] = raceCaption(race, player.mode === "halted", look.range);
  const stalls = race.lanes.map((lane) => {
    const stall = race.isPair ? undefined : lane.stall(player.isBusy);
    return stall
      ? html`<p class="stall"><b>${nameOf(lane.settings)}.</b> ${explainStall(stall)} The Wilkinson shift cures this.</p>`
      : nothing;
  });
  const drawPlot = race.isPair ? differencePlot : racePlot;
  const plot = views.has("convergence") ? html`<div class="panel">${drawPlot(race, look)}</div>` : nothing;
  // On a phone a pair's matrices need the screen, and the buttons with them.
  const isPlotBelow = look.width < WIDE && race.isPair && views.has("matrix");
  return html`${settings(element, race)}
    ${problemView({ source, look })}
    ${lanes(race, look, views.has("matrix"), player.mode === "halted")}
    ${isPlotBelow ? nothing : plot}
    <p class="caption" part="caption" aria-live=${player.isBusy ? "off" : "polite"}><b>${heading}</b> · ${text}</p>
    <div class="row transport">
      ${transportButtons(element.transport(controls))}
      ${controls.has("speed") ? speedSlider(player) : nothing}
    </div>
    ${stalls}
    ${isPlotBelow ? plot : nothing}`;
}
