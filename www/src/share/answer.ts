// What any run has found, in the one form that the exports write.

import type { Complex, Scene } from "../api/insight.js";
import type { Session } from "../player/session.js";
import { inSlices } from "./slices.js";

export interface Answer {
  labels: string[] | undefined;
  order: number;
  values: Complex[];
  /** One for each value, or none before a Schur form is finished. */
  vectors: Complex[][];
  isConverged: boolean;
  /** Whether it is a symmetric matrix's whole decomposition, which is real. */
  isSpectrum: boolean;
}

const real = (list: ArrayLike<number>): Complex[] => Array.from(list, (re) => ({ re, im: 0 }));

async function schurAnswer({ now, engine, isOver }: Session): Promise<Pick<Answer, "values" | "vectors">> {
  if (!isOver) {
    const values = real(now.intervals.centres);
    for (const { row, value } of now.scene.pairs ?? []) values.splice(row, 2, { ...value, im: -value.im }, value);
    return { values, vectors: [] };
  }
  const vectors: Complex[][] = [];
  await inSlices(engine.order, (i) => {
    if (!now.isJudged) now.judge(0);
    vectors.push(...now.eigenvectors(i, i + 1));
  });
  const { values } = now.verdict;
  if (values instanceof Error) throw values;
  return { values, vectors };
}

export async function answerOf(session: Session): Promise<Answer> {
  const { engine, solver, isOver, now } = session;
  const about = {
    labels: engine.labels,
    order: engine.order,
    isConverged: isOver,
    isSpectrum: solver.finds === "spectrum",
  };
  if (solver.finds === "schur") return { ...about, ...(await schurAnswer(session)) };
  const { values, vectors } = about.isSpectrum
    ? engine.spectrum()
    : { values: [(now.scene as Scene & { estimate: number }).estimate], vectors: [engine.wasm.vector()] };
  return { ...about, values: real(values), vectors: vectors.map(real) };
}
