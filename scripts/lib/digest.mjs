import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/**
 * A string that changes whenever one of the files does.
 * @param {(string | URL)[]} files
 */
export function digestOf(files) {
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
}
