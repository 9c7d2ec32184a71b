/** For tests: the bundled packs, read once, with the packages that they list. */
import { relative } from "node:path";
import { packPaths } from "../cli/bundled-packs";
import { withPackFiles } from "../cli/disk";
import { puzzlesOf, type Pack, type Puzzle } from "../pack/pack";
import { readPack } from "../pack/read-pack";

const paths: readonly string[] = packPaths([]).map((path) => relative(".", path));

export const bundledPacks: readonly Pack[] = await Promise.all(
  paths.map((path) => withPackFiles(path, readPack)),
);

export const bundledPuzzles: readonly Puzzle[] = bundledPacks.flatMap(puzzlesOf);
