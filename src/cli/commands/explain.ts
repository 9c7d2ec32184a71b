import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import type { Command } from "commander";
import { describeProblem, InputError, type Problem } from "../../common/problem";
import { isStackOverflow } from "../../common/stack-overflow";
import type { ExplainedProjects } from "../../explain/project/shapes";
import { lessonOn } from "../../pack/pack";
import type { Catalogue } from "../../publish/site-format";
import { errorAsText, type Naming } from "../error-output";
import { explainedAsJson, explainedAsText } from "../explain-output";
import { stat } from "../stat";
import { EXIT, oneLine, print, printError, printJson, progress } from "../terminal";

/** The build writes the bundled packs' catalogue beside the command. */
const BUNDLED_CATALOGUE = new URL(/* @vite-ignore */ "./bundled-catalogue.json", import.meta.url);

export function explainCommand(program: Command): void {
  program
    .command("explain")
    .description(
      "explain the errors in TypeScript files or a whole project, compiled as its tsconfig.json says",
    )
    .argument("[path...]", "files, folders or tsconfig.json files (default: the current folder)")
    .option(
      "--all",
      "also list inferred type arguments, give advice on casts and any, and search longer for fixes (the default for a single file)",
    )
    .option("--json", "print the result as JSON")
    .action(explain);
}

async function explain(given: string[], { all, json }: { all?: boolean; json?: boolean }): Promise<void> {
  const typed = given.length > 0 ? given : ["."];
  const kinds = typed.map((path) => (stat(path).isFile() && !/\.jsonc?$/i.test(path) ? "file" : "project"));
  const onlyFile = kinds.join() === "file" ? typed[0] : undefined;
  const asTyped = new Map(typed.map((path) => [resolve(path), path]));
  // A place leaves out the slash in front of its path.
  const nameOf = (file: string): string =>
    asTyped.get(resolve("/", file)) ?? (relative(".", resolve("/", file)) || ".");
  const named = (problem: Problem): Problem => ({ ...problem, file: nameOf(problem.file) });
  const { packs } = JSON.parse(readFileSync(BUNDLED_CATALOGUE, "utf8")) as Catalogue;
  const naming: Naming = { fileOf: nameOf, lessonOn: (concept) => lessonOn(concept, packs) };

  let explained: ExplainedProjects;
  try {
    const { explainProjects } = await import("../../explain/project/explain-projects");
    explained = await explainProjects({
      paths: [...asTyped.keys()].map(withSlashes),
      libFolder: withSlashes(dirname(createRequire(import.meta.url).resolve("typescript"))),
      isDetailed: all === true || onlyFile !== undefined,
      startProgress: (label) => (count) => progress(label, count),
      onError: json ? undefined : (error) => print(`${errorAsText(error, naming)}\n`),
    });
  } catch (error) {
    if (error instanceof InputError) throw new InputError(...error.problems.map(named));
    if (!isStackOverflow(error)) throw error;
    throw new Error("Some of the code is nested too deeply: it exceeded the compiler's stack limit.", {
      cause: error,
    });
  }

  const rest = json ? "" : explainedAsText(explained, naming, onlyFile);
  if (json) printJson(explainedAsJson(explained, naming));
  if (rest) print(rest);
  // Last, where they are still in sight after a long list.
  for (const note of explained.notes) printError(oneLine(describeProblem(named(note))));
  process.exitCode = explained.errors.length > 0 ? EXIT.fails : EXIT.good;
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}
