// A student may not know which of our methods their course's is, so their work is held against each in turn.

import { checkWork, type Verdict } from "../api/check.js";
import { Engine } from "../api/run.js";
import { orRefusal } from "../player/keep.js";
import type { Session } from "../player/session.js";
import { optionsFor, type Settings } from "../player/settings.js";
import { METHODS, methodOf, usualSettings } from "./index.js";

/** The likeliest first. */
const OTHERS: Settings["method"][] = ["plain-qr", "jacobi", "qr", "power", "inverse", "rayleigh"];
const MATCHES: Verdict["kind"][] = ["agrees", "equivalent", "slip"];

function checkedBy(method: Settings["method"], { matrix, settings }: Session, text: string): Verdict {
  const engine = new Engine(
    matrix,
    optionsFor({ ...settings, method, shift: usualSettings(method).shift }, METHODS[method]),
  );
  try {
    return checkWork(engine, text);
  } finally {
    engine.dispose();
  }
}

/** A match with the figure's own method stands, even if it is a slip. */
export function verdictOn(text: string, session: Session, triesOthers: boolean): Verdict | Error {
  const own = orRefusal(() => checkWork(session.engine, text));
  if (!triesOthers || (!(own instanceof Error) && MATCHES.includes(own.kind))) return own;
  const tried = OTHERS.filter((method) => method !== session.settings.method).map((method) =>
    orRefusal(() => checkedBy(method, session, text)),
  );
  const verdicts = [own, ...tried].filter((verdict): verdict is Verdict => !(verdict instanceof Error));
  const matches = MATCHES.flatMap((kind) => verdicts.filter((verdict) => verdict.kind === kind));
  // Where the figure's method cannot be checked at all, the first of the others knows better what is wrong with the text.
  return matches[0] ?? verdicts[0] ?? (methodOf(session).isCheckable ? own : tried[0]);
}
