import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Command } from "commander";
import { freeId, idFrom, titleFrom } from "../../pack/ids";
import { withPuzzleAdded } from "../../pack/manifest-edit";
import { isManifest, MANIFEST } from "../../pack/paths";
import { InputError } from "../../common/problem";
import { readManifest } from "../../pack/read-pack";
import { idSchema } from "../../pack/schema";
import { manifestTemplate, puzzleTemplate } from "../../pack/template";
import { decodeSource } from "../../pack/text";
import { readBytes, within } from "../disk";
import { stat } from "../stat";
import { editorSupport, SCHEMA_COMMENT } from "../editor-support";
import { writeFiles } from "../output";
import { print } from "../terminal";

export function newCommand(program: Command): void {
  program
    .command("new")
    .description("start a pack, or add a puzzle to one")
    .argument("<dir>", "the pack's folder")
    .argument("[puzzle-id]", "the name of the new puzzle's folder")
    .action(scaffold);
}

function scaffold(folder: string, wanted?: string): void {
  if (existsSync(folder) && !stat(folder).isDirectory())
    throw new InputError({ file: folder, message: "is a file. Name a folder for the pack." });
  const present = existsSync(folder) ? readdirSync(folder) : [];
  const existing = present.find(isManifest);
  if (existing && wanted === undefined) {
    throw new InputError({
      file: folder,
      message: "is a pack already. To add a puzzle to it, give the puzzle's id as well.",
    });
  }

  const name = basename(resolve(folder));
  const before = existing
    ? decodeSource(join(folder, existing), readBytes(join(folder, existing)))
    : SCHEMA_COMMENT + manifestTemplate(idFrom(name, "my-pack"), titleFrom(name));
  const listed = within(folder, () => readManifest(new TextEncoder().encode(before))).chapters.flatMap(
    ({ puzzles }) => puzzles,
  );
  const taken = [...present, ...listed, MANIFEST, "tsconfig.json"];
  const id = wanted === undefined ? freeId("first-puzzle", taken) : checkedId(wanted, folder, taken);

  // The manifest goes last, so that a failure never leaves it listing a puzzle that is not there.
  const support = existing ? [] : [...editorSupport()].filter(([path]) => !existsSync(join(folder, path)));
  writeFiles(
    folder,
    new Map([...support, ...puzzleTemplate(id), [existing ?? MANIFEST, withPuzzleAdded(before, id)]]),
  );

  const quoted = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
  print(`${existing ? "Added" : "Started a pack with"} the puzzle ${join(folder, id)}. Rewrite its files, then:

  covary verify ${quoted}   # look for faults in it
  covary serve ${quoted}    # try it as a learner`);
}

function checkedId(wanted: string, folder: string, taken: readonly string[]): string {
  const { data: id, error } = idSchema.safeParse(wanted);
  if (id === undefined)
    throw new InputError({ file: wanted, message: `a puzzle's id ${error?.issues[0]?.message}.` });
  if (freeId(id, taken) !== id)
    throw new InputError({ file: join(folder, id), message: "is there already. Choose another id." });
  return id;
}
