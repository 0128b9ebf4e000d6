// The time and wasm memory that large texts take to read, or to refuse.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printTable } from "../solver/report.mjs";
import { REFUSED, TEXTS } from "./texts.mjs";

/**
 * @param {string} name
 * @param {number} order 0 for a text that must be refused.
 * @returns {[size: string, cost: string]}
 */
function measure(name, order) {
  const script = fileURLToPath(new URL("once.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, name, String(order)], { encoding: "utf8" }));
}

export async function benchReader() {
  const read = Object.keys(TEXTS).map((name) => {
    const [[, smaller], [size, larger]] = [1024, 2048].map((order) => measure(name, order));
    return [`${name} (${size})`, smaller, larger];
  });
  printTable("**Reading**", ["input (size at order 2,048)", "order 1,024", "order 2,048"], read);
  const refused = Object.keys(REFUSED).map((name) => [name, ...measure(name, 0)]);
  printTable("**Refusing**", ["refused", "size", "after"], refused);
}
