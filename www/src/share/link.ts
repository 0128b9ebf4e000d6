// A figure's state as the fragment of a link. docs/sharing.md defines the formats; what one has once meant must not change.

import { failure } from "../api/errors.js";
import { mirrorOf } from "../api/matrix.js";
import type { Matrix } from "../api/types.js";
import type { Example } from "../player/source.js";
import { packEntries, unpackEntries } from "./entries.js";

const VERSION = "2";
/** Browsers take far more, but mail programs begin to cut links at about this length. */
const LONGEST_LINK = 16_000;

export interface FigureState {
  tag: string;
  source: Example | Matrix;
  attributes: Record<string, string | number | boolean | null | undefined>;
}

/** Undefined if the state is too large for a link. */
export function encodeLink({ tag, source, attributes }: FigureState): string | undefined {
  if ("data" in source && source.data.length > LONGEST_LINK) return undefined;
  const origin =
    "data" in source ? matrixFields(source) : { example: source.name, size: source.size, seed: source.seed };
  const fields = Object.entries({ v: VERSION, figure: tag.replace("eigen-", ""), ...origin, ...attributes });
  const body = new URLSearchParams(fields.flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])));
  const fragment = `${body}&check=${checksum(body)}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

export function decodeLink(fragment: string): FigureState {
  const body = new URLSearchParams(fragment);
  const [version, check] = ["v", "check"].map((name) => body.get(name));
  if (Number(version) > Number(VERSION)) {
    throw failure(
      "parse",
      `This link is in format ${version}, and this page reads up to format ${VERSION}. Open it on a newer site.`,
    );
  }
  body.delete("check");
  if (version === "1") body.delete("v");
  const damage = failure(
    "parse",
    "This link is damaged: part of it was cut off or changed. Ask for it again, and copy all of it.",
  );
  if (!["1", VERSION].includes(version ?? "") || check !== checksum(body)) throw damage;

  const { v, figure, example, size, seed, lower, whole, labels, ...attributes } = Object.fromEntries(body);
  const numeric = (text?: string): number | undefined => (text === undefined ? undefined : Number(text));
  const source =
    lower || whole
      ? matrixFrom(lower || whole, !!lower, labels)
      : example && { name: example, size: numeric(size), seed: numeric(seed) };
  if (!source || !["scope", "race", "spectrum"].includes(figure)) throw damage;
  return { tag: `eigen-${figure}`, source, attributes };
}

/** 32-bit FNV-1a of the fields as URLSearchParams writes them, so that a link may be re-escaped on its way. */
function checksum(body: URLSearchParams): string {
  let hash = 0x811c9dc5;
  for (const character of String(body)) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

function matrixFields(matrix: Matrix): FigureState["attributes"] {
  const { rows, data, labels } = matrix;
  const isSymmetric = data.every((x, at) => Object.is(x, mirrorOf(matrix, at)));
  const kept = Array.from(data).filter((_, at) => !isSymmetric || at % rows <= Math.floor(at / rows));
  return { [isSymmetric ? "lower" : "whole"]: packEntries(kept), labels: labels && JSON.stringify(labels) };
}

function matrixFrom(text: string, isTriangle: boolean, labelsText?: string): Matrix | undefined {
  try {
    const entries = unpackEntries(text);
    const order = isTriangle ? (Math.sqrt(8 * entries.length + 1) - 1) / 2 : Math.sqrt(entries.length);
    if (!Number.isInteger(order) || !entries.every(Number.isFinite)) return undefined;
    const data = new Float64Array(order * order).map((_, at) => {
      const [col, row] = [at % order, Math.floor(at / order)].sort((a, b) => a - b);
      return entries[isTriangle ? (row * (row + 1)) / 2 + col : at];
    });
    const labels: string[] | undefined = labelsText ? JSON.parse(labelsText).map(String) : undefined;
    return labels && labels.length !== order ? undefined : { rows: order, cols: order, data, labels };
  } catch {
    return undefined;
  }
}
