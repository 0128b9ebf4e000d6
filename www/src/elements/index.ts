// Registers the three elements. On a server, where there is no page, it does nothing.

import { EigenRace } from "./race/index.js";
import { EigenScope } from "./scope/index.js";
import { EigenSpectrum } from "./spectrum/index.js";

export type { EigenRace, EigenScope, EigenSpectrum };

declare global {
  interface HTMLElementTagNameMap {
    "eigen-scope": EigenScope;
    "eigen-race": EigenRace;
    "eigen-spectrum": EigenSpectrum;
  }
}

const elements = { "eigen-scope": EigenScope, "eigen-race": EigenRace, "eigen-spectrum": EigenSpectrum };

if (typeof document !== "undefined") {
  for (const [tag, element] of Object.entries(elements)) {
    // The script may be on the page twice.
    if (!customElements.get(tag)) customElements.define(tag, element);
  }
}
