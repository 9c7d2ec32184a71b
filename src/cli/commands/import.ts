import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { codesOf, describeReason, type Verdict } from "../../judge/verdict";
import type { Challenge, Collection } from "../../pack/import/challenge";
import {
  COLLECTIONS,
  manifestOf,
  puzzleCodeOf,
  puzzleFiles,
  readChallenges,
  withLocalHelpers,
  withSharedScope,
} from "../../pack/import/convert";
import type { PackFiles, PuzzleCode } from "../../pack/pack";
import { isCreditFile, MANIFEST } from "../../pack/paths";
import { plural } from "../../common/plural";
import { describeProblem, InputError, messageOf, type Problem } from "../../common/problem";
import { decodeSource } from "../../pack/text";
import type { JudgeClient } from "../../worker/client";
import { readBytes, readFolder } from "../disk";
import { stat } from "../stat";
import { editorSupport, SCHEMA_COMMENT } from "../editor-support";
import { FORCE_HELP, requireFreeFolder, writeFiles } from "../output";
import { mapWithJudges } from "../pool";
import { indent, print, progress } from "../terminal";

const NAME_CLASHES = [2300, 2403, 2451];

export function importCommand(program: Command): void {
  program
    .command("import")
    .description("convert a checkout of type-challenges or TypeHero into a pack")
    .argument("<checkout>", "the repository, or its `questions` or `challenges` folder")
    .requiredOption("--out <dir>", "the folder for the new pack")
    .option("--force", FORCE_HELP)
    .action(convert);
}

async function convert(checkout: string, { out, force }: { out: string; force?: boolean }): Promise<void> {
  requireFreeFolder(out, force);
  const { collection, folder, files } = recognise(checkout);
  const skipped: Problem[] = [];
  const dropped: Problem[] = [];
  const challenges = readChallenges(collection, files, skipped);
  const helpers = helperTypes(collection.helpers);

  const step = progress("Converting", challenges.length);
  const converted = await mapWithJudges(challenges, (challenge, client) =>
    convertOne(challenge, collection, helpers, client, dropped)
      .catch((error: unknown) => void skipped.push({ file: challenge.id, message: messageOf(error) }))
      .finally(step),
  );
  const kept = challenges.filter((_challenge, index) => converted[index]);
  if (kept.length === 0)
    throw new InputError({ file: checkout, message: "has no exercise that can be converted." }, ...skipped);

  const licence = licenceNear(folder);
  const pack = new Map([
    [MANIFEST, SCHEMA_COMMENT + manifestOf(collection, kept)],
    ...editorSupport(),
    ...converted.flatMap((each) => each ?? []),
  ]);
  if (licence) pack.set("LICENSE", licence);
  writeFiles(out, pack);

  print(
    `Converted ${plural(kept.length, "puzzle")} into ${out}. The collection's licence, ${collection.license}, still applies to them.`,
  );
  printList("Not converted", skipped);
  printList("Solutions left out", dropped);
}

async function convertOne(
  challenge: Challenge,
  collection: Collection,
  helpers: string,
  client: JudgeClient,
  dropped: Problem[],
): Promise<[string, string][]> {
  const separate = puzzleCodeOf(challenge, collection, helpers);
  const shared = await withDomIfNeeded(collection.isOneFile ? withSharedScope(separate) : separate, client);
  // As a script, a name in the tests can clash with one from the standard library.
  const clashes =
    collection.isOneFile && shared[1].diagnostics.some(({ code }) => NAME_CLASHES.includes(code));
  const [code, verdict] = clashes ? await withDomIfNeeded(separate, client) : shared;
  if (verdict.status === "solved")
    throw new Error("its starter already passes its tests, so there is nothing to solve.");
  if (verdict.status === "limit") throw new Error(`its starter cannot be judged. ${firstReason(verdict)}`);
  const missing = verdict.diagnostics.find((diagnostic) => diagnostic.code === 2307);
  if (missing) throw new Error(`it imports a module that a pack cannot hold. ${missing.message}`);

  const solutions: string[] = [];
  for (const { name, code: written } of challenge.solutions) {
    const solution = withLocalHelpers(written, collection);
    const result = solution.trim() === "" ? undefined : await client.judge(code, solution);
    if (result?.status === "solved") solutions.push(solution);
    else
      dropped.push({ file: name, message: result ? `does not pass. ${firstReason(result)}` : "is empty." });
  }
  return puzzleFiles(challenge, code, codesOf(verdict), solutions);
}

/** Plain `tsc` always has the DOM's types. They are slow to load, so only an exercise that uses them gets them. */
async function withDomIfNeeded(code: PuzzleCode, client: JudgeClient): Promise<[PuzzleCode, Verdict]> {
  const unknownNames = ({ diagnostics }: Verdict): number =>
    diagnostics.filter(({ message }) => message.startsWith("Cannot find name")).length;
  const plain = await client.judge(code, code.starter);
  if (unknownNames(plain) === 0) return [code, plain];
  const withDom = { ...code, compilerOptions: { ...code.compilerOptions, lib: ["esnext", "dom"] } };
  const verdict = await client.judge(withDom, code.starter);
  return unknownNames(verdict) < unknownNames(plain) ? [withDom, verdict] : [code, plain];
}

function recognise(checkout: string): { collection: Collection; folder: string; files: PackFiles } {
  stat(checkout);
  const inner = COLLECTIONS.map(({ folder }) => join(checkout, folder)).find(existsSync);
  const folder = inner ?? checkout;
  const files = readFolder(folder, 5, (name) => /\.(ts|json|yml)$|^(README|prompt)\.md$/.test(name));
  const collection = COLLECTIONS.find(({ marker }) =>
    [...files.keys()].some((path) => path.endsWith(`/${marker}`)),
  );
  if (collection) return { collection, folder, files };
  throw new InputError({
    file: checkout,
    message:
      "is not a checkout of type-challenges (with a `questions` folder) or of TypeHero (with a `challenges` folder).",
  });
}

function licenceNear(folder: string): string | undefined {
  const [path] = [folder, dirname(resolve(folder))].flatMap((place) =>
    readdirSync(place)
      .filter(isCreditFile)
      .map((name) => join(place, name)),
  );
  return path && decodeSource(path, readBytes(path));
}

/** The declaration files of an installed helper package as one module, under that package's own credit. */
function helperTypes(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  const { version, license } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const files = [...readFolder(root, 2, (file) => file.endsWith(".d.ts") || isCreditFile(file))].map(
    ([path, bytes]) => {
      const text = decodeSource(path, bytes);
      return isCreditFile(path)
        ? `/*\n${text}*/\n`
        : text.replace(/^(import .*|export (type )?\{.*)\n/gm, "");
    },
  );
  return [`// The npm package ${name} ${version}, under the ${license} licence.\n`, ...files].join("\n");
}

function firstReason({ reasons: [reason] }: Verdict): string {
  return (reason && describeReason(reason).split("\n")[0]) ?? "";
}

function printList(title: string, problems: readonly Problem[]): void {
  const lines = problems.map(describeProblem).sort(new Intl.Collator("en", { numeric: true }).compare);
  if (lines.length > 0) print(`\n${title} (${lines.length}):\n${indent(lines.join("\n"))}`);
}
