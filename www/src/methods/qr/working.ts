import type { Shift } from "../../api/types.js";
import { type Line, minus, type Writing } from "../../views/pictures/working.js";
import type { QrScene, Workings } from "./scene.js";

export function lines(scene: QrScene, rule: Shift, { m, show, index }: Writing): Line[] | string | undefined {
  const { step, working, chosen, block } = scene;
  switch (step?.kind) {
    case "householder": {
      const { head, alpha, lead, length } = working as Workings["householder"];
      const vector = (entries: number[]): string =>
        `(${entries.map(show).join(", ")}${entries.length === 6 ? ", …" : ""})`;
      return [
        ["x", `column ${index(step.column)} below the diagonal`, vector(head)],
        ["α", "−sign(x₀) ‖x‖", alpha],
        ["v", "x − α e₀", vector([lead, ...head.slice(1)])],
        ["H", "I − 2 v vᵀ / ‖v‖²", `I − 2 v vᵀ / ${show(length)}²`],
      ];
    }
    case "shift": {
      const { above, corner, b, d } = working as Workings["shift"];
      const { hi, shift } = step;
      if (chosen || rule === "none") return [["σ", chosen ? "your choice" : "no shift", shift]];
      if (rule === "simple") return [["σ", m(hi, hi), shift]];
      return [
        ["b", m(hi, hi - 1), b],
        ["d", `(${m(hi - 1, hi - 1)} − ${m(hi, hi)}) / 2 = (${minus(above, corner, show)}) / 2`, d],
        ["σ", `${m(hi, hi)} − b² / (d + sign(d) √(d² + b²))`, shift],
      ];
    }
    case "givens": {
      const { k, side, cos, sin } = step;
      if (side === "right")
        return `The rotation of rows ${index(k)} and ${index(k + 1)} again, now from the right: c = ${show(cos)}, s = ${show(sin)}.`;
      const { x, z, r } = working as Workings["givens"];
      const startsChase = side === "both" && k === block?.[0];
      const column = side === "left" || startsChase ? k : k - 1;
      const top = `${m(k, column)}${startsChase ? " − σ" : ""}`;
      return [
        ["x", top, x],
        ["z", m(k + 1, column), z],
        ["r", "√(x² + z²)", r],
        ["c", "x / r", cos],
        ["s", "−z / r", sin],
      ];
    }
    case "deflate": {
      const { entry, threshold } = working as Workings["deflate"];
      return [
        ["e", m(step.index + 1, step.index), entry],
        ["limit", "the rounding in its diagonal neighbours", threshold],
      ];
    }
    case "sweep":
      return `The block is now RQ + σI, where QR was the old block minus σI, and σ = ${show(step.shift)}.`;
    default:
      return undefined;
  }
}
