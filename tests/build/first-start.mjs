// `npm start` where nothing has been installed or built.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { environment, gitUrl, project, sh } from "../package/outside.mjs";

export function freshCheckout() {
  const folder = join(project(), "my projects", "eigen scope");
  sh(project(), "git", "clone", gitUrl(), folder);
  return folder;
}

/**
 * Resolves once the site is served.
 * @param {string} cwd
 * @returns {Promise<{ address: string, printed: string, stop: () => void }>}
 */
export function firstStart(cwd) {
  const env = { ...environment, PORT: "0", XDG_CACHE_HOME: join(project(), "my cache") };
  // In a process group of its own, so that the server ends with npm.
  const npm = spawn("npm", ["start"], { cwd, env, detached: true });
  const stop = () => void process.kill(-Number(npm.pid));
  let printed = "";
  return new Promise((served, failed) => {
    for (const stream of [npm.stdout, npm.stderr]) {
      stream.on("data", (text) => {
        printed += text;
        const address = /Lessons: +(\S+)\n/.exec(printed)?.[1];
        if (address) served({ address, printed, stop });
      });
    }
    npm.on("error", failed).on("close", () => failed(new Error(`npm start ended:\n${printed}`)));
  });
}
