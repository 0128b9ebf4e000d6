// Every step taken so far, one to a row of CSV.

import { failure } from "../api/errors.js";
import type { AnyRun } from "../api/run.js";
import type { Run } from "../api/types.js";
import type { TimedChoice } from "../player/settings.js";

const COLUMNS = ["kind", "k", "l", "cos", "sin", "side", "column", "shift", "lo", "hi", "index"];
/** A spreadsheet holds little more. */
const MOST_ROWS = 1_000_000;
const SLICE = 12;

/** Takes `count` steps of a fresh run, which it then frees. It lets the page draw as it goes. */
export async function stepTable(run: AnyRun, choices: TimedChoice[], count: number): Promise<string> {
  try {
    if (count > MOST_ROWS) {
      throw failure(
        "too-large",
        "The run has taken over a million steps, too many for a table. Scrub back, and export again.",
      );
    }
    const chosen = new Map(choices.map(({ index, ...choice }) => [index, choice]));
    const rows = [`step,${COLUMNS},chosen`];
    for (let index = 0, pause = performance.now() + SLICE; index < count; index++) {
      const step: Record<string, unknown> = { ...(run as Run).step(chosen.get(index)) };
      rows.push(`${index + 1},${COLUMNS.map((name) => step[name])},${chosen.has(index)}`);
      if (performance.now() < pause) continue;
      await new Promise((resume) => setTimeout(resume));
      pause = performance.now() + SLICE;
    }
    return `${rows.join("\r\n")}\r\n`;
  } finally {
    run.dispose();
  }
}
