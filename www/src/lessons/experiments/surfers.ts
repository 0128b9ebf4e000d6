// Readers who wander among a few linked pages: a Markov chain.

import type { Matrix } from "../../api/types.js";
import { build, reading } from "./tools.js";

export type Link = [from: number, to: number];

export const PAGES = 5;
/** The share of readers who follow a link. The rest go to any page at random, as all do from a page without links. */
const FOLLOWING = 0.85;

export const FIRST_LINKS: Link[] = [
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 0],
  [3, 2],
  [3, 4],
  [4, 2],
  [4, 3],
];

/** Column j says where the readers of page j go next. */
export function chainOf(links: Link[]): Matrix {
  return build(PAGES, (to, from) => {
    const targets = links.filter((link) => link[0] === from).map((link) => link[1]);
    if (targets.length === 0) return 1 / PAGES;
    return (1 - FOLLOWING) / PAGES + (targets.includes(to) ? FOLLOWING / targets.length : 0);
  });
}

function asShares(vector: Float64Array): number[] {
  const total = vector.reduce((sum, x) => sum + x);
  return Array.from(vector, (x) => x / total);
}

/** By power iteration, with everyone on the last page at first. */
export function sharesAfter(chain: Matrix, clicks: number): number[] {
  const start = Array.from({ length: PAGES }, (_, page) => Number(page === PAGES - 1));
  return reading(Eigenscope.steps(chain, { method: "power", start }), (run) => {
    run.seek(clicks);
    return asShares(run.vector());
  });
}

/** The eigenvector for 1, which is the eigenvalue farthest to the right. */
export function steadyShares(chain: Matrix): number[] {
  return asShares(Eigenscope.eig(chain).vectors[PAGES - 1].re);
}
