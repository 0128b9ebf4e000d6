import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, runTool } from "../../scripts/lib/shell.mjs";
import { sh } from "../package/outside.mjs";

test("a TypeScript program for the first release compiles, and prints what it did", () => {
  runTool("tsc", ["-p", "tests/released"]);
  const printed = sh(root, process.execPath, join(root, "dist/released/program.js"));
  assert.deepEqual(printed.trim().split("\n"), JSON.parse(readFileSync(new URL("printed.json", import.meta.url))));
});
