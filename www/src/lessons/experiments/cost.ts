// The arithmetic in finding a random matrix's eigenvalues, without its eigenvectors, by two routes.

import { reading, remembered } from "./tools.js";

/** For order m: 4m³/3 to make R, and 2m³ to apply the same reflections from the right. */
const iterationCost = (m: number): number => (10 * m ** 3) / 3;
const reflectionCost = (m: number): number => 4 * m ** 2;
/** To find a rotation and apply it on both sides of a band, as the solver's own counters have it. */
const ROTATION_COST = 18;

export const sum = (list: number[]): number => list.reduce((total, x) => total + x, 0);

/** The cost of each iteration or sweep. Both routes take the simple shift, and set aside each row that is finished. */
export const costs = remembered((order: number) => {
  const m = Eigenscope.gallery("random", order);
  const iterations = reading(Eigenscope.steps(m, { method: "plain-qr", shift: "simple" }), (run) => {
    let left = order;
    return [...run].flatMap((step) => {
      if (step.kind === "iteration") return [iterationCost(left)];
      left = step.index + 1;
      return [];
    });
  });
  const taken = reading(Eigenscope.steps(m, { shift: "simple" }), (run) => [...run]);
  const reduction = sum(
    taken.map((step) => (step.kind === "householder" ? reflectionCost(order - step.column - 1) : 0)),
  );
  const sweeps = taken.flatMap((step) => (step.kind === "sweep" ? [ROTATION_COST * (step.hi - step.lo)] : []));
  return { iterations, reduction, sweeps, plain: sum(iterations), banded: reduction + sum(sweeps) };
});
