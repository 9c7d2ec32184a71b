import type { Command } from "commander";
import { handoutOf, type HandoutOptions } from "../../publish/handout";
import { packZip } from "../../pack/pack-files";
import { withPackFiles } from "../disk";
import { describeHandout, withHandoutOptions } from "../handout-options";
import { FORCE_HELP, requireFreeFile, writeFile } from "../output";
import { print } from "../terminal";

export function zipCommand(program: Command): void {
  withHandoutOptions(program.command("zip"))
    .description("write a pack as one zip, to hand out to learners")
    .argument("<pack>", "a pack's folder or zip")
    .requiredOption("--out <file>", "the zip to write")
    .option("--force", FORCE_HELP)
    .action(
      async (path: string, { out, force, ...options }: HandoutOptions & { out: string; force?: boolean }) => {
        requireFreeFile(out, force);
        const { handout, zip } = await withPackFiles(path, async (files) => {
          const handout = handoutOf(files, options);
          return { handout, zip: await packZip(handout.files) };
        });
        writeFile(out, zip);
        print(`Wrote ${out}: ${describeHandout(handout, options)}`);
      },
    );
}
