// Puts a link's state into a figure.

import type { Figure } from "../elements/figure.js";
import type { FigureState } from "../share/link.js";

/** All that a link may set. Anything else in it, such as `src` or `onclick`, is ignored. */
const LINKED: Record<string, string> = {
  "eigen-scope": "method shift implicit pivot signs exceptional start sigma norm choices step",
  "eigen-race": "methods mode shift start sigma norm step",
  "eigen-spectrum": "function power tolerance",
};

export function setSource(figure: Figure, source: FigureState["source"]): void {
  const [matrix, example] = "data" in source ? [source, undefined] : [null, source];
  Object.assign(figure, { matrix, example: example?.name, size: example?.size, seed: example?.seed });
  // The reader may have picked another matrix since these attributes were last the same.
  figure.reload();
}

export function restore(figure: Figure, { source, attributes }: FigureState, alsoAllowed: string[] = []): void {
  setSource(figure, source);
  for (const name of [...LINKED[figure.localName].split(" "), "digits", ...alsoAllowed])
    Object.assign(figure, { [name]: attributes[name] });
  figure.indexBase = attributes["index-base"];
}
