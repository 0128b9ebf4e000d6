import assert from "node:assert/strict";
import { test } from "node:test";
import { gitUrl, project, sh } from "../package/outside.mjs";

test("a clone with Git's settings for Windows has no CRLF line ends", () => {
  const folder = project();
  sh(folder, "git", "clone", "--config", "core.autocrlf=true", gitUrl(), ".");
  const files = sh(folder, "git", "ls-files", "--eol");
  assert.match(files, /w\/lf.*www\/lessons/);
  assert.doesNotMatch(files, /w\/(crlf|mixed)/);
});
