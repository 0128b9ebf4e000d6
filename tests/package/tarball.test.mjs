// The package as `npm pack` makes it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { publint } from "publint";
import { root } from "../../scripts/lib/shell.mjs";
import { testFrameworks } from "./frameworks.mjs";
import { testInstalled } from "./installed.mjs";
import { project, sh } from "./outside.mjs";

const folder = project();
// The build has just been made. An older npm makes it again regardless, and may print before its JSON.
const printed = sh(root, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder);
const [{ filename, files }] = JSON.parse(printed.slice(printed.search(/^\[/m)));
const tarball = join(folder, filename);

testInstalled(() => tarball);
testFrameworks(() => tarball);

test("publint has nothing to say", async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  assert.deepEqual(messages, []);
});

test("it holds the build, and no sources or site", () => {
  const others = files.map(({ path }) => path).filter((path) => !/^dist\/(package|types)\//.test(path));
  assert.deepEqual(others.sort(), ["LICENSE", "README.md", "dist/eigenscope.js", "package.json"]);
});
