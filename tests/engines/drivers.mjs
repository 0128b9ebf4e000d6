// WebKit and Firefox as Debian ships them, which Playwright cannot drive. Each takes the same few WebDriver commands.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "@playwright/test";
import { environment, project, sh } from "../package/outside.mjs";

export const PATIENCE = { timeout: 60_000 };

/** Starts a program with a home of its own. `stop` ends it and whatever it has started. */
function start(command, args, env = {}) {
  const settings = { ...environment, HOME: project(), ...env };
  const child = spawn(command, args, { env: settings, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "exit");
  const stop = () => {
    if (child.exitCode === null) process.kill(-child.pid);
    return ended;
  };
  return { lines: createInterface(child.stdout), stop };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Each command's path in WebDriver over HTTP, and its name in Marionette, Firefox's own form of it. */
const COMMANDS = {
  open: ["url", "Navigate"],
  run: ["execute/sync", "ExecuteScript"],
  act: ["actions", "PerformActions"],
  resize: ["window/rect", "SetWindowRect"],
  enterFrame: ["frame", "SwitchToFrame"],
  screenshot: ["screenshot", "TakeScreenshot"],
};

/** `t` is the test, at whose end the browser closes. */
async function webKit(t) {
  const stops = [];
  t.after(async () => {
    for (const stop of stops.reverse()) await stop();
  });
  const screen = start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1100x24"]);
  stops.push(screen.stop);
  const [display] = await once(screen.lines, "line");
  const port = await freePort();
  stops.push(start("dbus-run-session", ["WebKitWebDriver", `--port=${port}`], { DISPLAY: `:${display}` }).stop);

  const call = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => call("status")).toPass(PATIENCE);
  const [binary] = /.*\/MiniBrowser$/m.exec(sh(".", "dpkg", "--listfiles", "libwebkit2gtk-4.1-0"));
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const { sessionId, capabilities } = await call("session", { capabilities: { alwaysMatch } });
  t.diagnostic(`WebKitGTK ${capabilities.browserVersion}`);
  return (command, body) => call(`session/${sessionId}/${COMMANDS[command][0]}`, body);
}

/** Marionette's messages are JSON, each after its length in bytes and a colon. */
async function* messagesFrom(socket) {
  let held = Buffer.alloc(0);
  for await (const chunk of socket) {
    held = Buffer.concat([held, chunk]);
    for (let colon = held.indexOf(":"); colon > 0; colon = held.indexOf(":")) {
      const end = colon + 1 + Number(held.subarray(0, colon));
      if (held.length < end) break;
      yield JSON.parse(held.subarray(colon + 1, end));
      held = held.subarray(end);
    }
  }
}

async function firefox(t) {
  // Any free port; and no way to reach the hosts that Firefox asks for news and updates.
  const preferences = { "marionette.port": 0, "network.dns.disabled": true, "network.proxy.type": 0 };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  const profile = project({ "user.js": lines.join("") });
  t.after(start("firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", profile]).stop);
  const port = () => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8"));
  await expect(() => expect(port()).toBeGreaterThan(0)).toPass(PATIENCE);

  const socket = connect(port(), "127.0.0.1");
  const messages = messagesFrom(socket);
  const call = async (name, body) => {
    const text = JSON.stringify([0, 0, `WebDriver:${name}`, body]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${error.error}: ${error.message}`);
    return result && "value" in result ? result.value : result;
  };
  // The first message is a greeting.
  await messages.next();
  t.diagnostic(`Firefox ${(await call("NewSession", {})).capabilities.browserVersion}`);
  return (command, body = { full: false }) => call(COMMANDS[command][1], body);
}

export const ENGINES = { WebKit: webKit, Firefox: firefox };
