// Arguments reach a program as they were written.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { project } from "../package/outside.mjs";

const AWKWARD = ["C:\\Users\\Ada Lovelace\\a.wasm", "a&b|c", "%PATH%", "$HOME", 'say "so"', "(x)^", ""];
const npm = join(
  project({ "my npm/npm-cli.js": "console.log(JSON.stringify(process.argv.slice(2)))" }),
  "my npm/npm-cli.js",
);

/** Runs a call of shell.mjs in a Node that believes itself to be on this platform. */
function callOn(platform, call) {
  const program = `
    import * as shell from ${JSON.stringify(import.meta.resolve("../../scripts/lib/shell.mjs"))};
    Object.defineProperty(process, "platform", { value: "${platform}" });
    const awkward = ${JSON.stringify(AWKWARD)};
    await shell.${call};
    console.error("went on");`;
  const options = { env: { ...process.env, npm_execpath: npm }, encoding: "utf8" };
  return spawnSync(process.execPath, ["--input-type=module", "--eval", program], options);
}

test("on Windows, a tool's arguments get to npm without passing through a shell", () => {
  const { stdout, stderr } = callOn("win32", 'runTool("tsc", awkward)');
  assert.equal(stderr, "went on\n");
  assert.deepEqual(JSON.parse(stdout), ["exec", "--no", "--", "tsc", ...AWKWARD]);
});

for (const way of ["run", "runAlongside"]) {
  test(`${way} keeps each argument whole`, () => {
    const { stdout } = callOn(process.platform, `${way}(process.execPath, [process.env.npm_execpath, ...awkward])`);
    assert.deepEqual(JSON.parse(stdout), AWKWARD);
  });

  test(`${way} ends the script if the program fails or is missing`, () => {
    for (const call of ['process.execPath, ["--eval", "process.exit(3)"]', '"no-such-program", []']) {
      const { status, stderr } = callOn(process.platform, `${way}(${call})`);
      assert.equal(status, 1);
      assert.match(stderr, /^✗ .* failed.*\n$/);
    }
  });
}
