// Discs with their centres on the real axis.

import { svg, type TemplateResult } from "lit";
import { polyline } from "../scale.js";

/** More than this would only be a blot, and slow to draw, so they are shown as one region. */
export const MOST_DISCS = 20;
/** The region's rim has a point every so many pixels. */
const STRIDE = 3;

/** In pixels. */
export type Disc = [centre: number, radius: number];

/** How high the discs reach within half a stride of each point, so that the rim errs outwards. */
function skyline(discs: Disc[], width: number): Float64Array {
  const squares = new Float64Array(Math.ceil(width / STRIDE) + 3);
  for (const [centre, radius] of discs) {
    const [first, last] = [centre - radius, centre + radius].map((x) => Math.round(x / STRIDE) + 1);
    for (let i = Math.max(0, first); i <= last && i < squares.length; i++) {
      const aside = Math.max(0, Math.abs((i - 1) * STRIDE - centre) - STRIDE / 2);
      squares[i] = Math.max(squares[i], radius * radius - aside * aside);
    }
  }
  return squares.map(Math.sqrt);
}

export function drawDiscs(discs: Disc[], width: number, height: number): TemplateResult {
  const axis = height / 2;
  if (discs.length <= MOST_DISCS) {
    return svg`<g class="discs" .style=${`fill-opacity:${Math.min(0.035, 0.15 / (discs.length || 1))}`}
      >${discs.map(([centre, radius]) => svg`<circle cx=${centre} cy=${axis} r=${radius}></circle>`)}</g>`;
  }
  const upper = Array.from(skyline(discs, width), (up, i) => [(i - 1) * STRIDE, axis - Math.min(up, height)]);
  const lower = upper.map(([x, y]) => [x, height - y]).reverse();
  return svg`<g class="discs"><path d=${polyline([...upper, ...lower])}></path></g>`;
}
