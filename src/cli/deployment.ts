import { createHash } from "node:crypto";
import * as z from "zod";
import {
  DEPLOYMENT_META,
  DEPLOYMENT_PARAMETER,
  OUTLINE_FILE,
  SERVICE_WORKER,
  type Deployment,
} from "../publish/site-format";
import type { SiteFiles } from "./site-files";

export interface DeployedSite {
  readonly id: string;
  readonly files: SiteFiles;
}

function textOf(files: SiteFiles, path: string): string {
  return Buffer.from(files.get(path) ?? "").toString();
}

/** A copy of the site with `html` added to the head of its page. */
export function withHead(files: SiteFiles, html: string): SiteFiles {
  return new Map(files).set("index.html", textOf(files, "index.html").replace("</head>", `${html}</head>`));
}

/** Names this version of the site after its content, and tells the page and the service worker that name. */
export function deployed(files: SiteFiles): DeployedSite {
  const hash = createHash("sha256");
  for (const [path, content] of files) hash.update(path).update(content);
  const id = hash.digest("hex").slice(0, 12);

  const paths = [...files.keys()]
    .filter((path) => path !== SERVICE_WORKER)
    .map((path) => (path === "index.html" ? "" : path));
  const worker = `const DEPLOYMENT = ${JSON.stringify({ id, files: paths } satisfies Deployment)};\n${textOf(files, SERVICE_WORKER)}`;
  const head = [
    `<meta name="${DEPLOYMENT_META}" content="${id}" />`,
    `<link rel="preload" as="fetch" crossorigin href="${OUTLINE_FILE}?${DEPLOYMENT_PARAMETER}=${id}" />`,
  ];
  return {
    id,
    files: withHead(files, head.join("")).set(SERVICE_WORKER, worker),
  };
}

const deploymentSchema = z.object({ files: z.array(z.string()) });

/** The files of the site that `deployed` made this service worker for; none if it is somebody else's. */
export function listedFiles(worker: string): string[] {
  const [, json = ""] = /^const DEPLOYMENT = (.*);$/m.exec(worker) ?? [];
  try {
    const { files } = deploymentSchema.parse(JSON.parse(json));
    return [SERVICE_WORKER, ...files.map((path) => path || "index.html")];
  } catch {
    return [];
  }
}
