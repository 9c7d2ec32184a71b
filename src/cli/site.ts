import type { Command } from "commander";
import { plural } from "../pack/plural";
import { deployed } from "./deployment";
import { FORCE_HELP, requireFreeFolder, writeFiles } from "./output";
import { packPaths, publish } from "./publish";
import { print } from "./terminal";

export function siteCommand(program: Command): void {
  program
    .command("site")
    .description("write a static site with these packs, for any host and any sub-path")
    .argument("[pack...]", "folders or zips (default: the bundled packs)")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--force", FORCE_HELP)
    .action(async (named: string[], { out, force }: { out: string; force?: boolean }) => {
      requireFreeFolder(out, force);
      const paths = packPaths(named);
      writeFiles(out, deployed(await publish(paths)).files);
      print(
        `Wrote a site with ${plural(paths.length, "pack")} to ${out}. Copy that folder to any static host.`,
      );
    });
}
