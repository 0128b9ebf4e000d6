// A first `npm start`, as on Windows: CRLF line ends, and spaces in the paths of the checkout and the cache.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { site } from "../../../scripts/lib/site.mjs";
import { sh } from "../../package/outside.mjs";
import { firstStart, freshCheckout } from "../first-start.mjs";

test("npm start sets up, builds and serves the same site, and changes no file", async (t) => {
  const folder = freshCheckout();
  for (const name of sh(folder, "git", "grep", "-Ilz", "").split("\0").filter(Boolean)) {
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll("\n", "\r\n"));
  }
  const { address, printed, stop } = await firstStart(folder);
  t.after(stop);
  assert.doesNotMatch(printed, /EBADENGINE/);

  for (const name of readdirSync(site).filter((name) => /\.(html|js|css)$/.test(name))) {
    const served = await (await fetch(address + name)).text();
    assert.ok(served.replaceAll("\r\n", "\n") === readFileSync(join(site, name), "utf8"), `${name} differs`);
  }
  assert.equal(sh(folder, "git", "diff", "--name-only"), "");
  assert.equal(sh(folder, "git", "ls-files", "--others", "--exclude-standard"), "");
});
