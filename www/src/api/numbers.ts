// Numbers that a reader types, read as the matrix reader would, so that 1/3 and −2 work everywhere.

import { failure } from "./errors.js";
import { parseMatrix } from "./index.js";

export function numberFrom(text: string): number {
  const { data } = parseMatrix(text);
  if (data.length === 1) return data[0];
  throw failure("parse", `“${text}” is more than one number. Give one, such as 0.5 or 1/3.`);
}
