// A plain static host: the built site under a sub-path, and any page that a test adds.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { root } from "../../scripts/lib/shell.mjs";

const SUB_PATH = "/some/sub-path/";
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export async function serve() {
  const added = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) || "index.html" : "none";
    const { body, headers } = added.get(name) ?? {
      body: await readFile(join(root, "dist/site", name)).catch(() => {}),
    };
    const status = body !== undefined ? 200 : pathname === "/favicon.ico" ? 204 : 404;
    response.writeHead(status, { "content-type": TYPES[extname(name)] ?? "application/octet-stream", ...headers });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const url = (name = "") => `http://127.0.0.1:${server.address().port}${SUB_PATH}${name}`;
  return {
    url,
    add(name, body, headers) {
      added.set(name, { body, headers });
      return url(name);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
