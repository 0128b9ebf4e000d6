// A link is a replay, so these hold bit for bit in every release. Never regenerate runs.json.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init } from "eigenscope";
import { record } from "./record.mjs";

test("every released run takes the same steps to the same matrix and V", async () => {
  await init();
  assert.deepEqual(record(), JSON.parse(readFileSync(new URL("runs.json", import.meta.url))));
});
