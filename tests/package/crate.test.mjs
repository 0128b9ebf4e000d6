// The crate in someone else's Rust project.

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.mjs";
import { assertNear } from "../api/measure.mjs";
import { VALUES } from "../browser/embed-helpers.mjs";
import { examplesIn } from "./markdown.mjs";
import { gitUrl, project, sh } from "./outside.mjs";

/** Cargo would keep its copies of each run's throwaway repository. */
function forgetClone(manifest) {
  const [, cache, name] = /^(.+)\/checkouts\/(eigenscope-[^/]+)\//.exec(manifest);
  for (const kind of ["checkouts", "db"]) rmSync(join(cache, kind, name), { recursive: true, force: true });
}

test("cargo package builds it from its own files alone", () => {
  sh(root, "cargo", "package", "--allow-dirty", "--target-dir", project());
});

test("by git URL, the README's example runs natively and compiles no other crate", (t) => {
  const folder = project({
    "Cargo.toml": `[package]\nname = "app"\nedition = "2021"\n[dependencies]\neigenscope = { git = "${gitUrl()}" }\n`,
    "src/main.rs": examplesIn("README.md", "rust")[0].code,
  });
  const messages = sh(folder, "cargo", "build", "--message-format=json").trim().split("\n").map(JSON.parse);
  const artifacts = messages.filter(({ reason }) => reason === "compiler-artifact");
  t.after(() => forgetClone(artifacts.find(({ target }) => target.name === "eigenscope").manifest_path));
  const compiled = artifacts.map(({ target }) => target.name);
  assert.deepEqual(compiled, ["eigenscope", "app"]);

  const [values, firstSweep] = sh(folder, "cargo", "run").split("\n");
  assertNear(JSON.parse(values), VALUES, 1e-14);
  assert.match(firstSweep, /^sweep with shift \d/);
});
