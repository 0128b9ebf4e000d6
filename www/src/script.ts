// The classic script: the elements, and the interface as the global `Eigenscope`.

import * as api from "./api/index.js";
import "./elements/index.js";

declare global {
  var Eigenscope: typeof api;
}

// If the script is loaded twice the first copy stays in charge, and the second never starts its wasm.
// A heading with the id "Eigenscope" also shows as a global, but not as the window's own property.
if (!Object.hasOwn(globalThis, "Eigenscope")) {
  globalThis.Eigenscope = api;
  // Begun now, it compiles while the first figure is laid out. Whoever needs it hears of a failure.
  api.init().catch(() => {});
}
