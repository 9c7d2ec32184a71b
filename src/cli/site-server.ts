import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { DEPLOYMENT_META } from "../publish/site-format";
import { deployed, withHead, type DeployedSite } from "./deployment";
import type { SiteFiles } from "./site-files";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

export function contentType(path: string): string {
  return TYPES[extname(path)] ?? "application/octet-stream";
}

/** Reloads a page that is behind the server, and first removes the service worker that would keep it behind. */
const RELOAD_SCRIPT = `const own = document.querySelector('meta[name="${DEPLOYMENT_META}"]').content;
new EventSource("changes").onmessage = async ({ data }) => {
  if (data === own) return;
  await (await navigator.serviceWorker?.getRegistration())?.unregister();
  location.reload();
};`;

/** Serves a site from memory. No request reaches the disk, so nothing outside the site can be served. */
export class SiteServer {
  readonly http: Server = createServer((request, response) => this.#respond(request, response));
  readonly #listeners = new Set<ServerResponse>();
  #site: DeployedSite = { id: "", files: new Map() };

  /** Serves `files` from now on, and reloads the pages that are open. */
  update(files: SiteFiles): void {
    this.#site = deployed(
      withHead(files, '<script src="reload.js" defer></script>').set("reload.js", RELOAD_SCRIPT),
    );
    for (const listener of this.#listeners) listener.write(`data: ${this.#site.id}\n\n`);
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    const path = request.url?.replace(/[?#].*/, "").slice(1) || "index.html";
    if (path === "changes") {
      response
        .writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" })
        .write(`data: ${this.#site.id}\n\n`);
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
      return;
    }
    const content = this.#site.files.get(path);
    if (content === undefined) {
      response.writeHead(404, { "Content-Type": contentType(".txt") }).end("Not found");
      return;
    }
    const caching = path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache";
    response
      .writeHead(200, {
        "Content-Type": contentType(path),
        "Cache-Control": caching,
        "X-Content-Type-Options": "nosniff",
      })
      .end(content);
  }
}
