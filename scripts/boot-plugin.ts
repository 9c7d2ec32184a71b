import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** Where the page has no origin of its own, browsers refuse its modules, so only an inline script can say why. */
const SCRIPT = `if (location.protocol === "file:" || self.origin === "null")
  document.querySelector(".boot").textContent = location.protocol === "file:"
    ? "Covary cannot run from a file on your disk: browsers allow that no modules or workers. Put this folder on a web host, or run: covary serve"
    : "Covary cannot run in this frame, because its sandbox attribute lacks allow-same-origin. Ask the page's author to add that, or open the frame in a tab of its own.";`;

export function bootPlugin(): Plugin {
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  return {
    name: "covary:boot",
    transformIndexHtml: (html) =>
      html
        .replace(/<!--.*?-->|^ +/gm, "")
        .replace("script-src 'self'", `$& 'sha256-${hash}'`)
        .replace("</body>", `<script>${SCRIPT}</script></body>`),
  };
}
