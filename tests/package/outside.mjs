// Projects outside the checkout, where nothing can be found by accident in a parent folder.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.mjs";

/** A new folder with these files, which is removed when the tests end. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "eigenscope-")));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

/** @type {(folder: string, files: Record<string, unknown>) => void} */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** What `npm test` and `node --test` tell their children would point a tool back at this checkout. */
const INHERITED = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_TEST_CONTEXT|GIT_(DIR|INDEX|WORK))/;
export const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/**
 * What the command prints. If it fails, so does the test.
 * @type {(cwd: string, command: string, ...args: string[]) => string}
 */
export function sh(cwd, command, ...args) {
  const options = /** @type {const} */ ({ cwd, env: environment, encoding: "utf8", maxBuffer: 2 ** 26 });
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  assert.equal(status, 0, `\`${command} ${args.join(" ")}\` failed in ${cwd}:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** The URL of a new repository with the files as they are now, committed or not, and nothing built. */
export function gitUrl() {
  const folder = project();
  const names = sh(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names) if (name && existsSync(join(root, name))) cpSync(join(root, name), join(folder, name));
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  sh(folder, "git", "init");
  sh(folder, "git", "add", "--all");
  sh(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "-m", "Snapshot");
  return pathToFileURL(folder).href;
}
