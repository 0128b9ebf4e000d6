// The released script, built from the repository's history. Its known time checks the method of measuring.

import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cache, output, root, run, say } from "../../scripts/lib/shell.mjs";

const COMMIT = "5e48a89e99b893ff1c8f47822d1d7dc67b0d1b14";

/** @returns {Buffer | undefined} Nothing where the history is not at hand, as in a shallow clone. */
export function releasedScript() {
  const kept = join(cache, `eigenscope-${COMMIT.slice(0, 7)}.js`);
  if (!existsSync(kept)) {
    if (output("git", ["cat-file", "-e", COMMIT]) === undefined) return undefined;
    say("Building the release (a few minutes, once)");
    const cwd = mkdtempSync(join(tmpdir(), "eigenscope-"));
    process.once("exit", () => rmSync(cwd, { recursive: true, force: true }));
    run("git", ["clone", "--quiet", "--shared", "--no-checkout", "--config", "core.autocrlf=false", root, cwd]);
    run("git", ["checkout", "--quiet", "--detach", COMMIT], { cwd });
    run(process.execPath, ["scripts/build.mjs", "package"], { cwd });
    cpSync(join(cwd, "dist/eigenscope.js"), kept);
  }
  return readFileSync(kept);
}
