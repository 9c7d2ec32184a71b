import type { Command } from "commander";
import { handoutZip } from "../pack/handout";
import { puzzlesOf } from "../pack/pack";
import { plural } from "../pack/plural";
import { readPack } from "../pack/read-pack";
import { readPackFiles, within } from "./disk";
import { FORCE_HELP, requireFreeFile, writeFile } from "./output";
import { print } from "./terminal";

export function zipCommand(program: Command): void {
  program
    .command("zip")
    .description("make one file to hand out")
    .argument("<pack>", "a pack's folder or zip")
    .requiredOption("--out <file>", "the zip to write")
    .option("--no-solutions", "leave out the solutions and the wrong answers")
    .option("--force", FORCE_HELP)
    .action(
      (path: string, { out, solutions, force }: { out: string; solutions: boolean; force?: boolean }) => {
        requireFreeFile(out, force);
        const { pack, zip } = within(path, () => {
          const files = readPackFiles(path);
          return { pack: readPack(files), zip: handoutZip(files, { solutions }) };
        });
        writeFile(out, zip);
        print(
          `Wrote ${out}: ${plural(puzzlesOf(pack).length, "puzzle")}, ${solutions ? "with" : "without"} solutions.`,
        );
      },
    );
}
