// A slider over the run, with a numbered tick where each sweep ends.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { brief, whole } from "../format.js";
import { fieldValue } from "../pointer.js";

const [MOST_TICKS, MOST_NUMBERS] = [60, 4];

export interface Timeline {
  index: number;
  length: number;
  /** Each an index and the sweeps done by then. */
  sweeps: Float64Array[];
  onSeek: (index: number) => void;
}

export function scrubber({ index, length, sweeps, onSeek }: Timeline): TemplateResult {
  const at = (step: number): number => Math.round((1000 * step) / Math.max(length, 1));
  const ends = sweeps.filter(([, done], i) => i > 0 && Math.floor(done) > Math.floor(sweeps[i - 1][1]));
  const every = Math.ceil(ends.length / MOST_TICKS);
  const ticks = ends.filter((_, i) => (i + 1) % every === 0);
  let free = 0;
  const name = ([step, done]: Float64Array): unknown => {
    if (at(step) < free) return nothing;
    const text = `${brief(Math.floor(done))}${free > 0 ? "" : done < 2 ? " sweep" : " sweeps"}`;
    free = at(step) + 1000 / MOST_NUMBERS;
    return html`<span .style=${`--at:${at(step) / 10}%`}>${text}</span>`;
  };
  return html`<div class="scrubber">
    <div aria-hidden="true"><svg viewBox="0 0 1000 28" preserveAspectRatio="none">
      <path class="track" d="M0 14H1000"></path>
      <path class="sweeps" d=${ticks.map(([step]) => `M${at(step)} 10v8`).join("")}></path>
      <path class="past" d="M0 14H${at(index)}"></path>
    </svg>${ticks.map(name)}</div>
    <input type="range" aria-label="Position in the run" aria-valuetext="step ${whole(index)} of ${whole(length)}" min="0"
      max=${length} .value=${live(String(index))} @input=${(event: Event): void => onSeek(Number(fieldValue(event)))}>
  </div>`;
}
