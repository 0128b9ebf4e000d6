// Numbers that a reader types, read as the matrix reader would, so that 1/3 and −2 work everywhere.

import { failure } from "./errors.js";
import { parseMatrix } from "./index.js";

export function numberFrom(text: string): number {
  const { data } = parseMatrix(text);
  if (data.length === 1) return data[0];
  throw failure("parse", `“${text}” is more than one number. Give one, such as 0.5 or 1/3.`);
}

/** A row or a column. A comma here parts two entries, and is never a decimal point. */
export function vectorFrom(text: string): number[] {
  const { rows, cols, data } = parseMatrix(text.replaceAll(",", ", "));
  if (rows === 1 || cols === 1) return Array.from(data);
  throw failure("parse", `That is a ${rows} × ${cols} matrix. Give one row or column, such as 1 0 0.`);
}
