// Keeps the front end to the map in docs/architecture.md.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.mjs";

const LAYERS = ["api", "player", "share", "views", "elements", "pages"];
const source = join(root, "www/src");
const height = (file) => LAYERS.indexOf(file.split(sep)[0]);

test("each layer uses only those below it", () => {
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts") && file.includes(sep));
  const imports = files.flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) => [
      file,
      join(dirname(file), path),
    ]),
  );
  assert.ok(imports.length > 100);
  assert.deepEqual(
    imports.filter(([file, used]) => height(used) > height(file)),
    [],
  );
});
