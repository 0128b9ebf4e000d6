// The parts of <eigen-race>, in order.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { ENTRANTS, methodOf, nameOf } from "../../methods/index.js";
import type { Race } from "../../player/race.js";
import type { Session } from "../../player/session.js";
import type { Source } from "../../player/source.js";
import { exampleMenu } from "../../views/controls/examples.js";
import { type Option, segments } from "../../views/controls/inputs.js";
import { problemView } from "../../views/controls/problem.js";
import { speedSlider, type Transport, transportButtons } from "../../views/controls/transport.js";
import { count } from "../../views/format.js";
import { type Look, WIDE } from "../../views/look.js";
import { type Lane, lanes } from "../../views/pictures/lanes.js";
import { raceCaption } from "../../views/pictures/race-caption.js";
import { differencePlot, racePlot } from "../../views/pictures/race-plot.js";
import type { Attribute } from "../attributes.js";

interface Parts {
  race: Race;
  entrants: string[];
  views: ReadonlySet<string>;
  controls: ReadonlySet<string>;
  source: Source;
  transport: Transport;
  change: (attributes: Record<string, Attribute>) => void;
}

const MODES: Option<string>[] = [
  ["race", "Race"],
  ["pair", "Explicit and implicit"],
];
const SHIFTS: Option<string>[] = [
  ["none", "None"],
  ["simple", "Simple"],
  ["wilkinson", "Wilkinson"],
];

function laneOf(session: Session, { isPair }: Race): Lane {
  const [method, { settings, now }] = [methodOf(session), session];
  const name = isPair ? (settings.implicit ? "Implicit" : "Explicit") : nameOf(settings);
  return { session, name, colour: method.colour(settings), effort: count(method.effort(now.scene), method.unit) };
}

function entries({ entrants, change }: Parts): unknown {
  const names = Object.keys(ENTRANTS);
  const box = (name: string): unknown => {
    const others = names.filter((other) => entrants.includes(other) !== (other === name));
    return html`<label class="tick"><input type="checkbox" .checked=${live(entrants.includes(name))}
      ?disabled=${others.length === 0} @change=${(): void => change({ methods: others.join(" ") })}
      >${nameOf(ENTRANTS[name])}</label>`;
  };
  return html`<div class="row ticks" role="group" aria-label="Methods in the race">${names.map(box)}</div>`;
}

function settings(parts: Parts): unknown {
  const { race, controls, source, change } = parts;
  const [{ isPair }, [first]] = [race, race.lanes];
  const hasMethods = controls.has("methods");
  const row = [
    controls.has("mode") && segments("Mode", MODES, isPair ? "pair" : "race", (mode) => change({ mode })),
    hasMethods && isPair && segments("Shift", SHIFTS, first.settings.shift, (shift) => change({ shift })),
    controls.has("example") && html`<span class="row chooser">${exampleMenu(source, () => change({}))}</span>`,
  ];
  return html`${row.some(Boolean) ? html`<div class="row bar">${row.map((control) => control || nothing)}</div>` : nothing}
    ${hasMethods && !isPair ? entries(parts) : nothing}`;
}

export function drawRace(parts: Parts, look: Look): unknown {
  const { race, views, controls, source, transport } = parts;
  const { player } = transport;
  const field = race.lanes.map((session) => laneOf(session, race));
  const [heading, text] = raceCaption(race, field, player.mode === "halted", look.range);
  const stalls = field.map(({ session, name }) => {
    const stall = race.isPair ? undefined : session.stall(player.isBusy);
    const diagnosis = stall ? methodOf(session).diagnose?.(stall) : undefined;
    return diagnosis
      ? html`<p class="stall"><b>${name}.</b> ${diagnosis.sentence} ${diagnosis.cure.advice}</p>`
      : nothing;
  });
  const drawPlot = (): unknown => (race.isPair ? differencePlot(race, look) : racePlot(race, field, look));
  const plot = views.has("convergence") ? html`<div class="panel">${drawPlot()}</div>` : nothing;
  // On a phone a pair's matrices need the screen, and the buttons with them.
  const isPlotBelow = look.width < WIDE && race.isPair && views.has("matrix");
  return html`${settings(parts)}
    ${problemView({ source, look })}
    ${lanes(race, field, look, views.has("matrix"), player.mode === "halted")}
    ${isPlotBelow ? nothing : plot}
    <p class="caption" part="caption" aria-live=${player.isBusy ? "off" : "polite"}><b>${heading}</b> · ${text}</p>
    <div class="row transport">
      ${transportButtons(transport)}
      ${controls.has("speed") ? speedSlider(player) : nothing}
    </div>
    ${stalls}
    ${isPlotBelow ? plot : nothing}`;
}
