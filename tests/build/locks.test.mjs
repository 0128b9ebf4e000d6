// The lock files agree with each other and with what we claim.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import semver from "semver";
import { root } from "../../scripts/lib/shell.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");
const TOOL_LOCKS = readdirSync(join(root, "scripts/tools")).map((tool) => `scripts/tools/${tool}/Cargo.lock`);

test("every Node that we claim suits every npm package", () => {
  const claimed = JSON.parse(read("package.json")).engines.node;
  const stricter = Object.entries(JSON.parse(read("package-lock.json")).packages)
    // npm installs these only where Node itself runs as wasm.
    .filter(([, { cpu }]) => !cpu?.includes("wasm32"))
    .filter(([, { engines }]) => engines?.node && !semver.subset(claimed, engines.node))
    .map(([path, { engines }]) => `${path} needs ${engines.node}`);
  assert.deepEqual(stricter, []);
});

test("the tools are of the crate's version of wasm-bindgen", () => {
  const version = (lock) => /name = "wasm-bindgen-shared"\s+version = "(.+)"/.exec(read(lock))[1];
  for (const lock of TOOL_LOCKS) assert.equal(version(lock), version("Cargo.lock"), lock);
});

test("no lock file names a mirror that only its author can reach", () => {
  for (const lock of ["package-lock.json", "benches/peers/package-lock.json"]) {
    assert.doesNotMatch(read(lock), /"resolved":/, lock);
  }
  for (const lock of ["Cargo.lock", "benches/peers/Cargo.lock", ...TOOL_LOCKS]) {
    for (const source of read(lock).match(/^source = .*/gm))
      assert.match(source, /rust-lang\/crates\.io-index"$/, lock);
  }
});
