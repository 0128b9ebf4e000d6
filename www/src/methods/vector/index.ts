// Power, inverse and Rayleigh iteration: one vector, made from the last and scaled, again and again.

import type { Trouble } from "../../api/insight.js";
import { numberFrom, vectorFrom } from "../../api/numbers.js";
import type { Session } from "../../player/session.js";
import type { Settings } from "../../player/settings.js";
import { exactText } from "../../share/entries.js";
import type { Table } from "../../share/table.js";
import { named, type Option, segments, textField } from "../../views/controls/inputs.js";
import { count, number, subscript, whole } from "../../views/format.js";
import type { Counting, Look } from "../../views/look.js";
import type { Caption, Method, Stage, Switchboard } from "../method.js";
import { tableOf, tablePanel } from "../table.js";
import { vectorPanels, x } from "./pictures.js";
import { VECTOR, type VectorScene } from "./scene.js";
import { diagnose } from "./trouble.js";

const NORMS: Option<Settings["norm"]>[] = [
  ["length", "Length"],
  ["largest", "Largest entry"],
];

function switches({ settings, order, controls, change, changeTyped }: Switchboard): unknown[] {
  const start = settings.start?.map(exactText).join(", ") ?? (order <= 6 ? Array(order).fill(1).join(", ") : "");
  const onStart = (text: string): void => changeTyped(() => ({ start: text.trim() ? vectorFrom(text) : undefined }));
  const onSigma = (text: string): void => changeTyped(() => ({ sigma: text.trim() ? numberFrom(text) : 0 }));
  return [
    controls.has("start") && textField("Start", start, onStart, 9, "all ones"),
    controls.has("sigma") && settings.method === "inverse" && textField("σ", exactText(settings.sigma), onSigma, 5),
    controls.has("norm") &&
      named(
        "Scale by",
        segments("Scale by", NORMS, settings.norm, (norm) => change({ norm })),
      ),
  ];
}

function caption({ scene, session: { settings } }: Stage<VectorScene>, plan: string, { range }: Look): Caption {
  const { step, sweeps, estimate, residual } = scene;
  if (!step) return ["Start", `${plan} The start gives the estimate ${number(estimate, 6)}.`];
  if (
    scene.status === "converged" &&
    sweeps === 1 &&
    scene.x.every((x, i) => Math.abs(Math.abs(x) - Math.abs(scene.before[i])) < 1e-14)
  )
    return [
      "Done",
      `The start was an eigenvector already, of the eigenvalue ${number(estimate, 7)}. Choose another start to see x move.`,
    ];
  const isSingular = settings.method !== "power" && Math.log10(Math.abs(step.factor)) + range.top > 13;
  const huge = isSingular ? " Here y is huge, because σ is all but an eigenvalue: that is success." : "";
  if (scene.status === "converged")
    return [
      "Done",
      `After ${count(sweeps, "iteration")}, x is an eigenvector to within rounding, and its eigenvalue is ${number(estimate, 7)}.${huge}`,
    ];
  const made = settings.method === "power" ? "Multiplying by A" : `Solving with σ = ${number(scene.sigma, 7)}`;
  const divisor = `${settings.norm === "length" ? "its length" : "its largest entry"}, ${number(step.factor, 6)}`;
  const outcome = `The estimate xᵀAx / xᵀx is ${number(estimate, 7)}, with residual ${number(residual, 2)}.`;
  return [
    `Iteration ${whole(sweeps)}`,
    `${made} gives y, and dividing by ${divisor}, gives ${x(sweeps)}. ${outcome}${huge}`,
  ];
}

function table({ now, engine, settings }: Session, { index }: Counting): Table {
  const word = (text: string, isOfStep = false) => ({ text, latex: `\\mathrm{${text}}`, isOfStep });
  const sigma = settings.method === "rayleigh" ? { text: "σ", latex: "\\sigma", isOfStep: true } : undefined;
  const listed = now.table[0].numbers.length - VECTOR;
  const entries = Array.from({ length: listed }, (_, i) => ({ text: `x(${index(i)})`, latex: `x(${index(i)})` }));
  const plain = tableOf(
    now.table,
    [sigma, word("factor", true), word("estimate"), word("residual"), ...entries],
    engine.order - listed,
  );
  const books =
    settings.method === "power" && settings.norm === "largest" ? ", which many books take as the estimate" : "";
  return {
    ...plain,
    note: `The factor is what y was divided by${books}. The estimate here is the Rayleigh quotient. ${plain.note ?? ""}`.trim(),
  };
}

function vectorMethod(
  method: Settings["method"],
  title: string,
  colour: string,
  plan: string,
): Method<VectorScene, Trouble> {
  const name = `${title} iteration`;
  return {
    title: name,
    finds: "vector",
    unit: "iteration",
    isCheckable: true,
    largestOrder: method === "rayleigh" ? 200 : undefined,
    defaults: { start: undefined, norm: "length", ...(method === "inverse" && { sigma: 0 }) },
    entrants: { [method]: {} },
    usualViews: (order) => ["matrix", order <= 3 ? "geometry" : "parts", "convergence", "results"],
    tabs: [
      ["Vector", "geometry", "parts"],
      ["Convergence", "convergence", "number-line"],
      ["Table", "table"],
    ],
    leadShare: 0.46,

    name: ({ sigma }) => (method === "inverse" ? `Inverse, σ = ${number(sigma)}` : name),
    colour: () => colour,
    switches,

    effort: ({ sweeps }) => sweeps,
    counters: ({ scene }) => count(scene.sweeps, "iteration"),
    progress: ({ estimate }) => `estimate ${number(estimate, 6)}`,
    caption: (stage, look) => caption(stage, plan, look),
    grid: ({ sweeps }) => ({ name: `x${subscript(sweeps)}`, note: "" }),
    marks: () => ({}),
    iterate: ({ x }) => ({ rows: x.length, cols: 1, data: Float64Array.from(x) }),
    table,
    panels: (stage) => ({ ...vectorPanels(stage), table: tablePanel(stage.session, table) }),
    diagnose,
  };
}

export const power = vectorMethod(
  "power",
  "Power",
  "lane-none",
  "Each step multiplies x by A and scales it, which favours the eigenvalue of largest size.",
);
export const inverse = vectorMethod(
  "inverse",
  "Inverse",
  "lane-simple",
  "Each step solves (A − σI)y = x and scales y, which favours the eigenvalue nearest σ.",
);
export const rayleigh = vectorMethod(
  "rayleigh",
  "Rayleigh",
  "lane-wilkinson",
  "Each step solves (A − σI)y = x and scales y, with the latest estimate as σ.",
);
