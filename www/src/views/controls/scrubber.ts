// A slider over the run, marked with its phases, sweeps and deflations.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { whole } from "../format.js";
import { fieldValue } from "../pointer.js";

const MOST_SWEEP_MARKS = 60;

export interface Timeline {
  index: number;
  length: number;
  /** The steps that are reflections. */
  reduction: number;
  /** Each an index and the sweeps done by then. */
  sweeps: Float64Array[];
  deflations: Float64Array;
  onSeek: (index: number) => void;
}

export function scrubber({ index, length, reduction, sweeps, deflations, onSeek }: Timeline): TemplateResult {
  const at = (step: number): string => ((1000 * step) / Math.max(length, 1)).toFixed(0);
  const ends = sweeps.filter(([, done], i) => i > 0 && Math.floor(done) > Math.floor(sweeps[i - 1][1]));
  const every = Math.ceil(ends.length / MOST_SWEEP_MARKS);
  const sweepMarks = ends.filter((_, i) => (i + 1) % every === 0).map(([step]) => `M${at(step)} 10v8`);
  const deflationMarks = new Set(Array.from(deflations, (step) => `M${at(step)} 4h0`));
  return html`<div class="scrubber" title="Thick: reflections. Ticks: sweeps. Dots: deflations.">
    <svg viewBox="0 0 1000 28" preserveAspectRatio="none" aria-hidden="true">
      <path class="track" d="M0 14H1000"></path>
      <path class="reduction" d=${reduction > 0 ? `M0 14H${at(reduction)}` : nothing}></path>
      <path class="sweeps" d=${sweepMarks.join("")}></path>
      <path class="past" d="M0 14H${at(index)}"></path>
      <path class="deflations" stroke-width=${deflations.length > 40 ? 2 : 5} d=${[...deflationMarks].join("")}></path>
    </svg>
    <input type="range" aria-label="Position in the run" aria-valuetext="step ${whole(index)} of ${whole(length)}" min="0"
      max=${length} .value=${live(String(index))} @input=${(event: Event): void => onSeek(Number(fieldValue(event)))}>
  </div>`;
}
