import type { Command } from "commander";
import type { HandoutOptions } from "../../publish/handout";
import { zipFiles } from "../../pack/zip";
import { SERVICE_WORKER } from "../../publish/site-format";
import { MANIFEST_FILE, scormManifest } from "../../scorm/manifest";
import { SCORM_META } from "../../scorm/run-time";
import { deployed, withHead } from "../deployment";
import { describeHandout, withHandoutOptions } from "../handout-options";
import { FORCE_HELP, requireFreeFile, writeFile } from "../output";
import { publish, readHandouts } from "../site-files";
import { print } from "../terminal";

export function scormCommand(program: Command): void {
  withHandoutOptions(program.command("scorm"), "left out, whatever the pack says")
    .description("write a SCORM 1.2 package, which gives the puzzles on a course site and reports the score")
    .argument("<pack>", "a pack's folder or zip")
    .requiredOption("--out <file>", "the zip to write")
    .option("--force", FORCE_HELP)
    .action(scorm);
}

async function scorm(
  path: string,
  { out, force, ...options }: HandoutOptions & { out: string; force?: boolean },
): Promise<void> {
  requireFreeFile(out, force);
  // A package yields a mark, so even a pack that was written for self-study keeps its solutions back.
  const [handout] = await readHandouts([path], { ...options, solutions: options.solutions ?? false });
  if (!handout) return;
  const { files } = deployed(
    withHead(await publish([handout]), `<meta name="${SCORM_META}" content="1.2" />`),
  );
  // The course site decides what is cached, and for whom.
  files.delete(SERVICE_WORKER);
  files.set(MANIFEST_FILE, scormManifest(handout.pack, [...files.keys()]));
  writeFile(out, await zipFiles(new Map([...files].map(([name, content]) => [name, Buffer.from(content)]))));
  print(`Wrote ${out}: ${describeHandout(handout, options)}\nAdd it to your course as a SCORM package.`);
}
