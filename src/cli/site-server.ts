import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import type { SiteFiles } from "./publish";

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

const RELOAD_SCRIPT = `new EventSource("changes").onmessage = () => location.reload();`;

/** Serves a site from memory. No request reaches the disk, so nothing outside the site can be served. */
export class SiteServer {
  readonly http: Server = createServer((request, response) => this.#respond(request, response));
  readonly #listeners = new Set<ServerResponse>();
  #files: SiteFiles = new Map();

  /** Serves `files` from now on, and reloads the pages that are open. */
  update(files: SiteFiles): void {
    const page = Buffer.from(files.get("index.html") ?? "").toString();
    this.#files = new Map(files)
      .set("index.html", page.replace("</head>", '<script src="reload.js" defer></script></head>'))
      .set("reload.js", RELOAD_SCRIPT);
    for (const listener of this.#listeners) listener.write("data: changed\n\n");
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    const path = request.url?.replace(/[?#].*/, "").slice(1) || "index.html";
    if (path === "changes") {
      response
        .writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" })
        .write(": open\n\n");
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
      return;
    }
    const content = this.#files.get(path);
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
