// A check of the reader's work, in words.

import type { Slip, Verdict } from "../api/check.js";
import { count, number } from "../views/format.js";
import type { Counting } from "../views/look.js";

type Words = [heading: string, sentences: string];

const NEXT = "The next iterate is RQ + σI.";
const BOTH_SIDES = "Apply it to both rows and columns, or the eigenvalues change.";

/** Each heading, and what follows the name of the step. */
const SLIPS: Record<Slip, Words> = {
  q: ["That is Q", `your factor Q is right. ${NEXT}`],
  r: ["That is R", `your factor R is right. ${NEXT}`],
  unchanged: ["That is the starting matrix", "nothing has changed. Perhaps you pasted the problem itself."],
  shift: ["The shift was not added back", "you have RQ. Add σ to each diagonal entry."],
  factor: ["A transpose slipped", "a factor is the wrong way round. The step is QᵀAQ, with Qᵀ on the left only."],
  transposed: ["That is the transpose", "your rows are our columns. Exchange them."],
  way: ["The rotation went the wrong way", "the pivot should become 0. Change the sign of sin θ."],
  left: ["One side only", `only the rows were changed. ${BOTH_SIDES}`],
  right: ["One side only", `only the columns were changed. ${BOTH_SIDES}`],
  matrix: ["A transpose slipped", "you multiplied by Aᵀ. Take each row of A times x."],
  multiplied: ["Solve, do not multiply", "you multiplied x by the matrix. Solve (A − σI)y = x for y."],
};

/** By the value of a setting. */
const WAYS: Record<string, string> = {
  none: "no shift",
  simple: "the simple shift",
  wilkinson: "Wilkinson's shift",
  positive: "a positive diagonal in R, which changes only signs",
  lapack: "MATLAB's signs for Q and R, which changes only signs",
  pivot: "the largest pivot",
  cyclic: "cyclic pivots",
  length: "scaling to length 1",
  largest: "scaling by the largest entry",
};

function stepOf({ method, number, isReflection }: Verdict): string {
  const noun = isReflection ? "reflection" : { qr: "sweep", jacobi: "rotation" }[method as string];
  return number ? `${noun ?? "iterate"} ${number}` : "the start";
}

/** How the reader's way differs from the figure's. */
function wayOf({ settings, choices }: Verdict, { place }: Counting): string {
  const ways = Object.entries(settings ?? {}).map(
    ([name, value]) => WAYS[value === "largest" && name in WAYS ? name : value],
  );
  if (choices?.length)
    ways.push(`the pivots ${choices.map(({ pivot }) => place(...(pivot as [number, number]))).join(", ")}`);
  return ways.length ? ` That is with ${ways.join(" and ")}.` : "";
}

export function explain(verdict: Verdict, counting: Counting): Words {
  const { kind, slip, digits, marked, order, scale, theirs, ours, shift } = verdict;
  const [step, way, isVector] = [stepOf(verdict), wayOf(verdict, counting), ours.cols === 1];
  const isQr = verdict.method.endsWith("qr") && !verdict.isReflection;
  const name = ([row, col]: [number, number]): string => `${isVector ? counting.index(row) : counting.place(row, col)}`;
  const when = (condition: unknown, sentence: string): string => (condition ? ` ${sentence}` : "");

  if (kind === "vague") return ["Too few digits to tell", "Work to four digits or more, and paste them all."];
  if (kind === "slip" && slip) {
    const back = when(isQr && slip === "unchanged", `Or you multiplied QR, which gives it back. ${NEXT}`);
    const sigma = when(isQr, `Here σ = ${number(shift)}.`);
    return [SLIPS[slip][0], `On the way to ${step}, ${SLIPS[slip][1]}${back}${sigma}${way}`];
  }
  if (kind === "similar" || kind === "lost") {
    const isKept = kind === "similar";
    const heading = isVector
      ? `${isKept ? "An" : "Not an"} eigenvector, and no step matches`
      : `The eigenvalues are ${isKept ? "right, but no step matches" : "lost"}`;
    const entry = ({ data, cols }: typeof ours): string => number(data[marked[0][0] * cols + marked[0][1]], digits + 1);
    const worst = marked[0]
      ? ` At entry ${name(marked[0])} you have ${entry(theirs)}, and we have ${entry(ours)}.`
      : "";
    const tried = `We tried ${count(verdict.searched, "step")}, and the nearest is ${step}.`;
    return [heading, `${tried}${way}${worst} Check the marked entries, then the step before.`];
  }
  const signs = `${marked.slice(0, 6).map(name).join(", ")}${marked.length > 6 ? " and more" : ""}`;
  const changes = [
    when(marked[0], `The signs differ at ${signs}. That only reverses some axes, so the eigenvalues are the same.`),
    when(
      order[0] >= 0,
      `Your rows and columns are our ${order.map(counting.index).join(", ")}. The other angle, a quarter turn on, swaps them and is as good.`,
    ),
    when(verdict.isUnscaled, "It is y, before scaling."),
    when(scale !== 1, `Yours is ${number(scale)} times ours. Only the direction matters.`),
    when(
      verdict.isOtherMirror,
      "You took the other sign for α. That mirror is as good, and in the end only signs differ.",
    ),
    when(verdict.hasDrifted, "The last digits have drifted, as they do by hand."),
    when(verdict.isEarliest, "Later steps look the same to these digits; this is the first."),
    when(isQr && !verdict.isEarliest, "If you meant the one after, you multiplied QR, not RQ."),
  ];
  const but = isVector ? "scale" : order.length ? "order" : "signs";
  return [
    kind === "agrees" ? "It agrees" : `It agrees, but for ${but}`,
    `Yours is ${step}, to ${digits > 10 ? "every digit" : `${digits} digits`}.${way}${changes.join("")}`,
  ];
}
