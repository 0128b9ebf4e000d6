// One plain sentence for each step. It is also what a screen reader says.

import type { Scene, Workings } from "../api/insight.js";
import type { Shift } from "../api/types.js";
import type { Settings } from "../player/session.js";
import { count, degrees, number, place, whole } from "./format.js";

const SHIFT_NAMES: Record<Shift, string> = { none: "no shift", simple: "simple shift", wilkinson: "Wilkinson shift" };

export function nameOf({ method, shift, implicit, pivot }: Settings): string {
  if (method === "jacobi") return `Jacobi, ${pivot === "largest" ? "largest pivot" : "cyclic"}`;
  const name = SHIFT_NAMES[shift];
  return `${name[0].toUpperCase()}${name.slice(1)}${implicit ? "" : ", explicit"}`;
}

/** A short heading, such as "Sweep 3", and the sentence. */
export function caption(scene: Scene, settings: Settings, order: number): [heading: string, sentence: string] {
  const { step, status, sweeps } = scene;
  const sentence = describe(scene, settings, order);
  if (status === "converged" && step) {
    const effort = settings.method === "qr" ? count(sweeps, "sweep") : count(scene.rotations, "rotation");
    return ["Done", `${sentence} After ${effort}, the diagonal holds the eigenvalues.`];
  }
  if (!step) return [status === "converged" ? "Done" : "Start", sentence];
  if (step.kind === "jacobi") return [`Rotation ${whole(scene.rotations)}`, sentence];
  if (step.kind === "householder") return [`Reflection ${whole(scene.reflections)}`, sentence];
  return [step.kind === "deflate" ? "Deflation" : `Sweep ${whole(sweeps + (step.kind === "sweep" ? 0 : 1))}`, sentence];
}

function describe(scene: Scene, settings: Settings, order: number): string {
  const { step, working, block, finished } = scene;
  switch (step?.kind) {
    case "jacobi": {
      const { k, l, cos, sin } = step;
      const was = number((working as Workings["jacobi"]).b);
      return `Rotating rows and columns ${k} and ${l} by ${degrees(cos, sin)} turns the ${was} at ${place(k, l)} into zero.`;
    }
    case "householder": {
      const { column } = step;
      const alpha = number((working as Workings["householder"]).alpha);
      const rest = scene.betweenSweeps || block ? ", and the matrix is tridiagonal" : "";
      return `A mirror gathers column ${column}, below the diagonal, into one entry, ${alpha}${rest}.`;
    }
    case "shift": {
      const rows = `rows ${step.lo} to ${step.hi}`;
      if (settings.shift === "none" && !scene.chosen) return `A sweep over ${rows} begins, with no shift.`;
      const shift = `${scene.chosen ? "your shift" : `the ${SHIFT_NAMES[settings.shift]}`}, ${number(step.shift, 6)}`;
      return settings.implicit
        ? `A sweep over ${rows} begins with ${shift}.`
        : `Subtracting ${shift}, from the diagonal of ${rows} begins the sweep.`;
    }
    case "givens": {
      const { k, side, cos, sin } = step;
      const turn = `Rotating ${side === "right" ? "columns" : "rows"} ${k} and ${k + 1} by ${degrees(cos, sin)}`;
      const [isFirst, isLast] = [k === block?.[0], k + 1 === block?.[1]];
      if (side === "left") return `${turn} zeroes ${place(k + 1, k)}${isLast ? ", and the block is a triangle" : ""}.`;
      if (side === "right") return `${turn}, the same angle as before, brings back ${place(k + 1, k)}.`;
      if (isLast)
        return `${turn} ${isFirst ? "is the whole sweep for a 2 × 2 block" : "chases the bulge off the end"}.`;
      return `${turn} ${isFirst ? "raises a bulge at" : "pushes the bulge down to"} ${place(k + 2, k)}.`;
    }
    case "sweep": {
      const { hi } = step;
      const restored =
        settings.implicit || step.shift === 0 ? "The sweep" : "Adding the shift back ends the sweep, which";
      return `${restored} leaves ${number(scene.lastEntry ?? 0, 3)} at ${place(hi, hi - 1)}.`;
    }
    case "deflate": {
      const { index } = step;
      const was = number((working as Workings["deflate"]).entry, 2);
      const found = [index, index + 1].filter((row) => finished.includes(row)).length;
      const outcome = ["the matrix splits in two", "one more eigenvalue is found", "two more eigenvalues are found"][
        found
      ];
      const change = was === "0" ? "is exactly zero" : `was only ${was}, so it is set to zero`;
      return `Entry ${place(index + 1, index)} ${change}: ${outcome}.`;
    }
    default:
      if (scene.status === "converged") return "The matrix is diagonal already, so its eigenvalues are in plain sight.";
      if (settings.method === "jacobi")
        return "Each rotation will zero one pair of entries, until only the diagonal is left.";
      return block
        ? `This ${order} × ${order} matrix is tridiagonal already, so the sweeps can begin at once.`
        : `Reflections will make this ${order} × ${order} matrix tridiagonal; then sweeps will make it diagonal.`;
  }
}
