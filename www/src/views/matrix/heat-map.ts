import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Matrix } from "../../api/types.js";
import { HEAT, hue, type Range, strength } from "../colour.js";

/** About a pixel a cell. With more, the browser would skip some, and a thin band could vanish. */
const MOST_CELLS = 320;

export function heatMap(m: Matrix, range: Range, isDark: boolean): TemplateResult {
  const painter = (canvas?: Element): void => canvas && paint(canvas as HTMLCanvasElement, shrunk(m), range, isDark);
  return html`<canvas aria-hidden="true" ${guard([m, isDark], () => ref(painter))}></canvas>`;
}

/** Each cell takes the entry of largest magnitude among those it covers. */
function shrunk(m: Matrix): Matrix {
  const [rows, cols] = [Math.min(m.rows, MOST_CELLS), Math.min(m.cols, MOST_CELLS)];
  if (rows === m.rows && cols === m.cols) return m;
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < m.rows; i++) {
    for (let j = 0; j < m.cols; j++) {
      const at = Math.floor((i * rows) / m.rows) * cols + Math.floor((j * cols) / m.cols);
      if (Math.abs(m.data[i * m.cols + j]) > Math.abs(data[at])) data[at] = m.data[i * m.cols + j];
    }
  }
  return { rows, cols, data };
}

function paint(canvas: HTMLCanvasElement, { rows, cols, data }: Matrix, range: Range, isDark: boolean): void {
  if (canvas.width !== cols || canvas.height !== rows) [canvas.width, canvas.height] = [cols, rows];
  const image = new ImageData(cols, rows);
  const pixels = image.data;
  for (let at = 0; at < data.length; at++) {
    if (data[at] === 0) continue;
    const colour = hue(data[at], isDark);
    pixels[4 * at] = colour[0];
    pixels[4 * at + 1] = colour[1];
    pixels[4 * at + 2] = colour[2];
    pixels[4 * at + 3] = 255 * HEAT * strength(data[at], range);
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
