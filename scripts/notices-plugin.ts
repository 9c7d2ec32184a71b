import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { NOTICES_FILE } from "../src/publish/notices.ts";

/** The compiler and its libs reach the bundle as text that other plugins made, and not as their package's files. */
const packages = new Set(["node_modules/typescript"]);

/** Notes each package that a bundle draws on. The workers are built first, so the page's own build knows them all. */
export function noticesPlugin(role: "page" | "worker"): Plugin {
  return {
    name: "covary:notices",
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === "chunk" ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const [folder] =
          /node_modules\/(?!\.)(?!.*node_modules)(@[^/]+\/)?[^/]+/.exec(source.replaceAll("\\", "/")) ?? [];
        if (folder && existsSync(folder)) packages.add(folder);
      }
      if (role === "worker") return;
      const own = `This site is made with Covary and the software below.\n\n${readFileSync("LICENSE", "utf8")}`;
      this.emitFile({
        type: "asset",
        fileName: NOTICES_FILE,
        source: `\uFEFF${[own, ...[...packages].sort().map(noticeOf)].join("")}`,
      });
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|thirdpartynotice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, and names no licence.`);
  return `\n${"=".repeat(80)}\n${name} ${version} (${license})\n\n${texts.join("\n")}`;
}
