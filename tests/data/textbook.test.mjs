// Problems as courses set them, against NumPy's iterates.

import assert from "node:assert/strict";
import { test } from "node:test";
import { steps } from "eigenscope";
import { json } from "./outside.mjs";

const flat = (value) => (typeof value === "number" ? [value] : [...(value.data ?? value)].flat());

for (const { id, matrix, options, after } of json("textbook.json")) {
  test(id, () => {
    const run = steps(matrix, options);
    assert.ok(after.length > 0);
    for (const [k, expected] of after.entries()) {
      const state = { ...run.step(), ...run.factors?.(), matrix: run.matrix?.(), vector: run.vector?.() };
      for (const [name, listed] of Object.entries(expected)) {
        const [ours, theirs] = [flat(state[name]), flat(listed)];
        assert.equal(ours.length, theirs.length);
        const gap = Math.max(...theirs.map((x, i) => Math.abs(ours[i] - x)));
        assert.ok(gap <= 1e-9, `${name} after ${k + 1} is off by ${gap}`);
      }
    }
  });
}
