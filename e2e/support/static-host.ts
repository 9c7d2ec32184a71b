import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { contentType } from "../../src/cli/site-server";
import { isJittery, pause } from "./jitter";

/** A plain static host on loopback that serves `folder` under a sub-path, and sends no special headers. */
export async function staticHost(folder, { headers = {} } = {}) {
  const base = "/course/week-3/";
  const host = { folder, url: "", intercept: undefined, close: undefined };
  const answer = (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const name = path.slice(base.length) || "index.html";
    if (host.intercept?.(name, response, request)) return;
    const file = join(host.folder, name);
    if (!path.startsWith(base) || !existsSync(file) || !statSync(file).isFile())
      return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": contentType(file), ...headers }).end(readFileSync(file));
  };
  const server = createServer((request, response) => {
    if (isJittery) void pause().then(() => answer(request, response));
    else answer(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.url = `http://127.0.0.1:${server.address().port}${base}`;
  host.close = () => {
    server.closeAllConnections();
    server.close();
  };
  return host;
}
