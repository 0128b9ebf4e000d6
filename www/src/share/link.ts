// A figure's state as the fragment of a link. docs/links.md defines the format; what it has once meant must not change.

import { failure } from "../api/errors.js";
import type { Matrix } from "../api/types.js";
import type { Example } from "../player/source.js";

const VERSION = "1";
/** Browsers take far more, but mail and chat programs begin to cut links at about this length. */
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
    "data" in source
      ? { lower: lowerTriangle(source).join("_"), labels: source.labels && JSON.stringify(source.labels) }
      : { example: source.name, size: source.size, seed: source.seed };
  const fields = Object.entries({ figure: tag.replace("eigen-", ""), ...origin, ...attributes });
  const body = new URLSearchParams(fields.flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])));
  const fragment = `v=${VERSION}&${body}&check=${checksum(body)}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

export function decodeLink(fragment: string): FigureState {
  const body = new URLSearchParams(fragment);
  const [version, check] = ["v", "check"].map((name) => body.get(name));
  if (version !== VERSION && /^\d+$/.test(version ?? "")) {
    throw failure(
      "parse",
      `This link is in format ${version}, and this page reads format ${VERSION}. Open it on a newer site.`,
    );
  }
  for (const name of ["v", "check"]) body.delete(name);
  const damage = failure(
    "parse",
    "This link is damaged: part of it was cut off or changed. Ask for it again, and copy all of it.",
  );
  if (version !== VERSION || check !== checksum(body)) throw damage;

  const { figure, example, size, seed, lower, labels, ...attributes } = Object.fromEntries(body);
  const numeric = (text?: string): number | undefined => (text === undefined ? undefined : Number(text));
  const source = lower
    ? fromLowerTriangle(lower, labels)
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

function lowerTriangle({ rows, data }: Matrix): string[] {
  const kept = Array.from(data).filter((_, at) => at % rows <= Math.floor(at / rows));
  return kept.map(exactText);
}

/** The shortest text that reads back as the same double. */
export function exactText(x: number): string {
  return Object.is(x, -0) ? "-0" : String(x).replace("e+", "e");
}

function fromLowerTriangle(text: string, labelsText?: string): Matrix | undefined {
  const entries = text.split("_").map((word) => (word ? Number(word) : Number.NaN));
  const order = (Math.sqrt(8 * entries.length + 1) - 1) / 2;
  if (!Number.isInteger(order) || !entries.every(Number.isFinite)) return undefined;
  const data = new Float64Array(order * order).map((_, at) => {
    const [col, row] = [at % order, Math.floor(at / order)].sort((a, b) => a - b);
    return entries[(row * (row + 1)) / 2 + col];
  });
  try {
    const labels: string[] | undefined = labelsText ? JSON.parse(labelsText).map(String) : undefined;
    return labels && labels.length !== order ? undefined : { rows: order, cols: order, data, labels };
  } catch {
    return undefined;
  }
}
