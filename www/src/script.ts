// The classic script: the elements, and the interface as the global `Eigenscope`.

import * as api from "./api/index.js";
import "./elements/index.js";

declare global {
  var Eigenscope: typeof api;
}

// If the script is loaded twice the first copy stays in charge, and the second never starts its wasm.
globalThis.Eigenscope ??= api;
