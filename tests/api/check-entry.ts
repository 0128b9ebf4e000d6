// What check.test.mjs needs of the source, most of which is not public.

export { checkWork } from "../../www/src/api/check.js";
export { init, parseMatrix } from "../../www/src/api/index.js";
export { Engine } from "../../www/src/api/run.js";
export { explain } from "../../www/src/methods/verdict.js";
export { countingFrom } from "../../www/src/views/look.js";
