// What plain QR and Francis's algorithm share: both head for a Schur form, and are seen on the complex plane.

import { type Complex, nudged, type Scene } from "../api/insight.js";
import type { Session } from "../player/session.js";
import { conjugates, number } from "../views/format.js";
import type { Marks } from "../views/pictures/matrix/marks.js";
import { plane, type Scatter } from "../views/pictures/plane.js";
import { schurResults } from "./answers.js";
import { pairAt } from "./captions.js";
import type { Cure, Panels, Stage } from "./method.js";
import { basisPanel } from "./panels.js";

const NUDGE = 1e-4;
/** The copies must all be solved between two frames. */
const [MOST_COPIES, NUDGED_ORDER] = [60, 100];

export const USE_FRANCIS: Cure = {
  label: "Use Francis’s double shift",
  advice: "Francis’s double shift cures this.",
  settings: { method: "francis" },
};

export function schurMarks({ finished, pairs = [], block }: Scene): Marks {
  return {
    block,
    finished: finished.filter((row) => !pairAt(row, pairs)),
    pairs: pairs.map(({ row, value, settled }) => ({ row, label: `${settled ? "" : "≈ "}${conjugates(value)}` })),
  };
}

function scatter({ matrix, reference }: Session): Scatter {
  const copies = Math.max(1, Math.min(MOST_COPIES, Math.floor(1e5 / matrix.rows ** 3 / 2)));
  const values = Array.from({ length: copies }, (_, seed) => nudged(matrix, NUDGE, seed + 1)).flat();
  const moved = ({ re, im }: Complex): number =>
    Math.min(...reference.values.map((z) => Math.hypot(z.re - re, z.im - im)));
  const change = NUDGE * Math.hypot(...matrix.data);
  const farthest = Math.max(...values.map(moved));
  const outcome =
    farthest <= change ? "no more than the change itself" : `${number(farthest / change, 2)} times the change`;
  const who = copies === 1 ? "one copy" : `${copies} copies`;
  return {
    values,
    sentence: `Specks: the eigenvalues of ${who}, changed by ${number(change, 2)}, which is one part in 10,000. They moved by up to ${number(farthest, 2)}, ${outcome}.`,
  };
}

/** A frame that holds still while the discs change. It doubles only to take in a point that has left it. */
function cornersAround([mean, distance]: [number, number], points: Complex[]): Complex[] {
  const farthest = Math.max(...points.map(({ re, im }) => Math.max(Math.abs(re - mean), 2 * Math.abs(im))));
  let reach = 2.1 * distance || farthest;
  while (reach < farthest) reach *= 2;
  return [mean - reach, mean + reach].map((re) => ({ re, im: reach / 2 }));
}

export function schurPanels(stage: Stage, shifts: Complex[], onShift?: (shift: number) => void): Panels {
  const { session, scene } = stage;
  const { now, reference, matrix } = session;
  const located = (): Complex[] => [
    ...(schurMarks(scene).finished ?? []).map((row) => ({ re: now.intervals.centres[row], im: 0 })),
    ...(scene.pairs ?? []).flatMap(({ value, settled }) => (settled ? [value, { ...value, im: -value.im }] : [])),
  ];
  const canNudge = matrix.rows <= NUDGED_ORDER && reference.values.length > 0 && Math.hypot(...matrix.data) < 1e307;
  const nudge = canNudge ? { of: matrix, scatter: (): Scatter => scatter(session) } : undefined;
  return {
    "number-line": (look): unknown => {
      const [discs, eigenvalues, found] = [now.intervals, reference.values, located()];
      const centres = Array.from(discs.centres, (re) => ({ re, im: 0 }));
      const corners = eigenvalues.length > 0 ? [] : cornersAround(reference.spread, [...centres, ...found]);
      return plane({ look, discs, eigenvalues, corners, found, shifts, onShift, nudge });
    },
    basis: basisPanel(stage, "Z", "every step so far, multiplied together: it tends to the Schur vectors"),
    results: (look) => schurResults(session, look),
  };
}
