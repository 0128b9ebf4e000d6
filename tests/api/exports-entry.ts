// What the tests of the exports need of the source, none of which is public.

export { toLatex } from "../../www/src/share/latex-answer.js";
export { toCsv } from "../../www/src/share/results.js";
export { TABLE_FORMS } from "../../www/src/share/table.js";
