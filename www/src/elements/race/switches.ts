// The top of <eigen-race>: who runs, and on what.

import { html, nothing } from "lit";
import { ENTRANTS, METHODS, methodOf, nameOf } from "../../methods/index.js";
import type { Race } from "../../player/race.js";
import { isGeneral, type Settings } from "../../player/settings.js";
import type { Source } from "../../player/source.js";
import { exampleMenu } from "../../views/controls/examples.js";
import { type Option, segments, tick } from "../../views/controls/inputs.js";
import type { Attribute } from "../attributes.js";
import { asAttributes } from "../settings.js";

export interface Entry {
  race: Race;
  entrants: string[];
  controls: ReadonlySet<string>;
  source: Source;
  change: (read: () => Record<string, Attribute>) => void;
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

export function entries({ race, entrants, controls, source, change }: Entry): unknown {
  if (!controls.has("methods") || race.isPair) return nothing;
  const names = Object.keys(ENTRANTS).filter((name) => !source.asymmetry || isGeneral(METHODS[ENTRANTS[name].method]));
  const box = (name: string): unknown => {
    const others = names.filter((other) => entrants.includes(other) !== (other === name));
    const title = nameOf({ ...ENTRANTS[name], sigma: race.lanes[0].settings.sigma });
    return tick(
      title,
      entrants.includes(name),
      () => change(() => ({ methods: others.join(" ") })),
      others.length === 0,
    );
  };
  return html`<div class="row ticks" role="group" aria-label="Methods in the race">${names.map(box)}</div>`;
}

/** The vector iterations share their settings, and the lane that reads the most has a switch for each. */
function vectorSwitches({ race, controls, change }: Entry): unknown[] {
  const lanes = race.lanes.filter(({ solver }) => solver.finds === "vector");
  const lane = lanes.find(({ solver }) => "sigma" in solver.defaults) ?? lanes[0];
  if (!lane) return [];
  const { settings, engine } = lane;
  const changeTyped = (read: () => Partial<Settings>): void => change(() => asAttributes(read()));
  const board = { settings, order: engine.order, controls, lastShift: settings.shift, changeTyped };
  return methodOf(lane).switches({ ...board, change: (settings) => changeTyped(() => settings) });
}

export function switches(entry: Entry): unknown {
  const { race, controls, source, change } = entry;
  const [{ isPair }, [first]] = [race, race.lanes];
  const hasGeneral = race.lanes.every(({ solver }) => isGeneral(solver));
  const row = [
    controls.has("mode") &&
      !source.asymmetry &&
      segments("Mode", MODES, isPair ? "pair" : "race", (mode) => change(() => ({ mode }))),
    controls.has("methods") &&
      isPair &&
      segments("Shift", SHIFTS, first.settings.shift, (shift) => change(() => ({ shift }))),
    ...vectorSwitches(entry),
    controls.has("example") &&
      html`<span class="row chooser">${exampleMenu(source, () => change(() => ({})), hasGeneral)}</span>`,
  ];
  return row.some(Boolean) ? html`<div class="row bar">${row.map((control) => control || nothing)}</div>` : nothing;
}
