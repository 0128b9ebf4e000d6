// The curve or surface xᵀMx = constant, which never moves, and the axes V turning onto it.

import { line } from "d3-shape";
import { html, svg, type TemplateResult } from "lit";
import type { Arc } from "../../api/insight.js";
import type { Matrix } from "../../api/types.js";
import { withLocalState } from "../local-state.js";
import type { Counting } from "../look.js";
import { ARROWS, capture, fractions, isDragging } from "../pointer.js";
import { FIRST_VIEWPOINT, projection, screenAxes, turnedBy, type Vector, type Viewpoint } from "./turning.js";

export interface Geometry extends Counting {
  arcs: Arc[];
  eigenvalues: Float64Array;
  eigenvectors: Float64Array[];
  basis: Matrix;
  width: number;
  height?: number;
}

interface Handling extends Viewpoint {
  grip?: [number, number];
}

function shapeName(values: Float64Array): string {
  const largest = Math.max(...values.map(Math.abs));
  const signs = Array.from(values, (x) => (Math.abs(x) <= 1e-14 * largest ? 0 : Math.sign(x)));
  const [isFlat, isMixed] = [signs.includes(0), signs.includes(1) && signs.includes(-1)];
  if (largest === 0) return "nothing, since M is zero";
  if (values.length === 2) return isFlat ? "two parallel lines" : isMixed ? "hyperbolas" : "an ellipse";
  if (isFlat) return signs.filter(Boolean).length === 1 ? "two parallel planes" : "a cylinder";
  return isMixed ? "a hyperboloid" : "an ellipsoid";
}

export const geometry = withLocalState<Geometry, Handling>(FIRST_VIEWPOINT, (data, viewpoint, update) => {
  const { arcs, basis } = data;
  const size = Math.min(data.width, data.height ? data.height - 62 : 330);
  const [order, radius] = [basis.rows, size / 2 - 22];
  const project = projection(screenAxes(order, viewpoint), radius);
  const path = line().digits(1);

  const curves = new Map<string, string>();
  // In three dimensions the two signs' surfaces would hide each other, so the middle eigenvalue picks one.
  const shownSign = order === 3 && Math.sign(data.eigenvalues[1] || data.eigenvalues[2] || -1);
  for (const { sign, points } of arcs) {
    if (sign === -shownSign && arcs.some((arc) => arc.sign === shownSign)) continue;
    const placed = points.map(project);
    const kind = `${sign > 0 ? "positive" : "negative"} ${order === 2 ? "" : placed[8][2] < 0 ? "far" : "near"}`;
    curves.set(kind, (curves.get(kind) ?? "") + path(placed.map(([x, y]) => [x, y])));
  }
  const through = (vector: Vector): string => {
    const [x, y] = project(vector);
    return `M${-x} ${-y}L${x} ${y}`;
  };
  const columns = Array.from({ length: order }, (_, j) => basis.data.filter((_, at) => at % order === j));
  const axis = (column: Vector, j: number): TemplateResult => {
    const [x, y] = project(column);
    // A fixed line, turned and stretched by a transform, because a transform can be animated.
    return svg`<path class="axis-now" d="M-1 0H1" .style=${`transform:matrix(${[x, y, -y, x, 0, 0]})`}></path>
      <text class="now" y="4" text-anchor="middle" .style=${`translate:${x * 1.09}px ${y * 1.09}px`}>${data.index(j)}</text>`;
  };

  const turn = (right: number, down: number): void => update(turnedBy(viewpoint, right, down));
  const grip = (event: PointerEvent): void => {
    capture(event);
    update({ grip: fractions(event) });
  };
  const drag = (event: PointerEvent): void => {
    if (!isDragging(event) || !viewpoint.grip) return;
    const [x, y] = fractions(event);
    turn(3 * (x - viewpoint.grip[0]), 3 * (y - viewpoint.grip[1]));
    update({ grip: [x, y] });
  };
  const onKey = (event: KeyboardEvent): void => {
    const move = ARROWS[event.key];
    if (!move) return;
    event.preventDefault();
    turn(0.15 * move[0], 0.15 * move[1]);
  };

  const title = `xᵀMx = ±constant: ${shapeName(data.eigenvalues)}`;
  const picture = html`<svg class="plot geometry" part="plot" viewBox="${-size / 2} ${-size / 2} ${size} ${size}"
    role="img" aria-label=${title}>
    <path class="eigenvectors" d=${data.eigenvectors.map(through).join("")}></path>
    ${[...curves].sort().map(([kind, d]) => svg`<path class="curve ${kind}" d=${d}></path>`)}
    ${columns.map(axis)}
  </svg>`;
  const width = `max-width:${size / 15}em`;
  return html`<div class="title">${title}</div>
    ${
      order === 2
        ? html`<div class="centred" .style=${width}>${picture}</div>`
        : html`<div class="centred turnable" .style=${width} tabindex="0" role="application"
          aria-label="Drag or use the arrow keys to turn" @pointerdown=${grip} @pointermove=${drag} @keydown=${onKey}
          >${picture}</div>`
    }
    <p class="aside">Solid: the columns of V so far. Dashed: the eigenvectors.${order === 3 ? " Drag to turn." : ""}</p>`;
});
