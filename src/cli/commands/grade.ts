import { resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { reportCsv } from "../../grading/csv";
import { numberIn } from "../../grading/gradebook";
import { readHandIn, withZipsOpened } from "../../grading/hand-in";
import { mark, type MarkedFile } from "../../grading/marking";
import { HANDOUT_REFUSAL } from "../../grading/pack-choice";
import { gradedRows, openItems, reportOn } from "../../grading/report";
import { notesIn } from "../../grading/row-notes";
import { submissionsOf } from "../../grading/submissions";
import { puzzlesOf, type Pack } from "../../pack/pack";
import { describeProblem, InputError } from "../../common/problem";
import { readPack } from "../../pack/read-pack";
import { classJudge } from "../class-judge";
import { withPackFiles } from "../disk";
import { fill, readTarget, type GradebookOptions } from "../grade-gradebook";
import { gradesAsJson, gradesAsText } from "../grade-output";
import { choicesFrom, describeOpen, withoutSkipped } from "../grade-settling";
import { filesAt } from "../hand-ins";
import { FORCE_HELP, requireFreeFile, writeFile } from "../output";
import { mapWithJudges } from "../pool";
import { EXIT, oneLine, print, printError, printJson, progress } from "../terminal";

interface Options extends GradebookOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly gradebook?: string;
  readonly gradebookOut?: string;
  readonly assign?: readonly string[];
  readonly skip?: readonly string[];
  readonly force?: boolean;
}

export function gradeCommand(program: Command): void {
  const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
  program
    .command("grade")
    .description("grade the work that learners have exported, against your copy of the pack")
    .argument("<pack>", "a pack's folder or zip")
    .argument("<work...>", "work files, folders, patterns, or the zip that a course site downloads")
    .option("--out <report.csv>", "also write the report as a spreadsheet")
    .option("--json", "print the result as JSON")
    .option(
      "--assign <file=learner>",
      "give a file to the learner with this id or name; can be repeated",
      repeated,
    )
    .option("--skip <file>", "leave a file out; can be repeated", repeated)
    .option("--gradebook <export.csv>", "a gradebook from Canvas or Moodle, to fill in")
    .option("--column <title>", "the gradebook's column for these scores, if none has the pack's title")
    .option(
      "--out-of <points>",
      "the column's maximum score, which Moodle's plain text export lacks",
      parsePoints,
    )
    .option("--replace", "change gradebook cells that already hold a score")
    .addOption(
      new Option("--keep", "accept that cells which already hold a score stay as they are").conflicts(
        "replace",
      ),
    )
    .option("--gradebook-out <file>", "where to write the filled gradebook (default: <export>.filled.csv)")
    .option("--force", FORCE_HELP)
    .action(grade);
}

function parsePoints(text: string): number {
  const points = numberIn(text) ?? 0;
  if (points <= 0) throw new InvalidArgumentError("It must be a number above 0.");
  return points;
}

async function grade(path: string, given: string[], options: Options): Promise<void> {
  const { out, json, gradebook, gradebookOut = gradebook?.replace(/(\.\w+)?$/, ".filled.csv") } = options;
  checkOutputs({ ...options, gradebookOut });
  const pack = await withPackFiles(path, readPack);
  if (pack.withheld?.length) throw new InputError({ file: path, message: HANDOUT_REFUSAL });
  const puzzles = puzzlesOf(pack);
  const target = gradebook === undefined ? undefined : readTarget(gradebook, pack, options);

  const all = submissionsOf(await markAll(pack, given, [out, gradebook, gradebookOut]), target?.book);
  const submissions = withoutSkipped(all, options.skip ?? []);
  const { rows } = reportOn(submissions, target?.book, choicesFrom(all, options.assign ?? []));
  const hasGrades = gradedRows(rows).length > 0;
  const filling = target && hasGrades ? fill(target, pack, rows, options) : undefined;

  const tell = json ? printError : print;
  if (json) printJson(gradesAsJson(pack.id, puzzles, rows, filling?.entries));
  else if (hasGrades) print(gradesAsText(puzzles, gradedRows(rows)));
  if (out !== undefined && hasGrades) {
    writeFile(out, reportCsv(puzzles, rows));
    tell(`\nWrote ${out}.`);
  }
  if (gradebookOut !== undefined && filling?.filled) {
    writeFile(gradebookOut, filling.filled.csv);
    tell([`\nWrote ${gradebookOut}: ${oneLine(filling.filled.summary)}.`, ...filling.notes].join("\n  "));
  }
  for (const note of notesIn(rows)) printError(oneLine(describeProblem(note)));

  const open = [...openItems(submissions, rows).map(describeOpen), ...(filling?.open ?? [])];
  if (open.length === 0) return;
  const force = hasGrades && (out ?? filling?.filled) ? ", and --force" : "";
  printError(
    [`\nLeft open. To settle these, run the command again with the options shown${force}.`, ...open].join(
      "\n\n",
    ),
  );
  process.exitCode = hasGrades ? EXIT.fails : EXIT.unusable;
}

function checkOutputs({ out, gradebook, gradebookOut, column, outOf, replace, keep, force }: Options): void {
  if (gradebook === undefined && (gradebookOut ?? column ?? outOf ?? replace ?? keep) !== undefined)
    throw new Error("--column, --out-of, --replace, --keep and --gradebook-out need --gradebook.");
  if (out !== undefined && [gradebook, gradebookOut].some((other) => isSamePath(out, other)))
    throw new InputError({
      file: out,
      message: "cannot be both the report and the gradebook. Name another for --out.",
    });
  for (const file of [out, gradebookOut]) if (file !== undefined) requireFreeFile(file, force);
}

/** Windows and macOS take names that differ in case for one. */
function isSamePath(path: string, other?: string): boolean {
  return other !== undefined && resolve(path).toLowerCase() === resolve(other).toLowerCase();
}

/** `own` are the command's other files, which are no hand-ins even if they lie among them. */
async function markAll(
  pack: Pack,
  given: string[],
  own: readonly (string | undefined)[],
): Promise<MarkedFile[]> {
  const puzzles = puzzlesOf(pack);
  const found = given.flatMap(filesAt).filter(({ path }) => !own.some((other) => isSamePath(path, other)));
  if (found.length === 0) throw new Error("No work was given, only the gradebook or the report.");
  const files = await withZipsOpened(found);
  const step = progress("Grading", files.length);
  const judge = classJudge();
  // A file is read only when its turn comes, and its code is dropped afterwards, so a class of any size fits.
  return mapWithJudges(
    files,
    async (file, client) =>
      mark(await readHandIn(file), pack.id, puzzles, (puzzle, attempt) =>
        judge(client, puzzle, attempt),
      ).finally(step),
    puzzles.length,
  );
}
