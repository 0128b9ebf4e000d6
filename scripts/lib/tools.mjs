// The programs in scripts/tools, each built once from its lock file and kept outside the checkout.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "./digest.mjs";
import { cache, executable, root, runAlongside, say } from "./shell.mjs";

/**
 * @param {"bindgen" | "test-runner"} name
 * @returns {Promise<string>} The program's path.
 */
export async function ensureTool(name) {
  const source = join(root, "scripts/tools", name);
  const digest = digestOf(["Cargo.toml", "Cargo.lock", "src/main.rs"].map((file) => join(source, file)));
  const home = join(cache, `${name}-${digest.slice(0, 12)}`);
  const program = join(home, "bin", executable(name));
  if (!existsSync(program)) {
    say(`Building scripts/tools/${name} into ${home}, once`);
    const where = ["--path", source, "--root", home, "--target-dir", join(root, "target/tools")];
    await runAlongside("cargo", ["install", "--quiet", "--locked", "--debug", "--force", ...where]);
  }
  return program;
}
