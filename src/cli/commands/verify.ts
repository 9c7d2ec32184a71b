import type { Command } from "commander";
import { auditPuzzle, type PuzzleAudit } from "../../audit/audit";
import { packAudit } from "../../audit/pack-audit";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { describeProblem, InputError } from "../../common/problem";
import { inspectPack, type PackReading } from "../../pack/read-pack";
import { falseClaims } from "../../audit/concept-claims";
import { auditJudgeOf, compileExample } from "../../worker/audit-judge";
import { withPackFiles } from "../disk";
import { withJudges, type MapWithJudges } from "../pool";
import { EXIT, indent, print, printJson, progress } from "../terminal";

interface Options {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly only?: readonly string[];
}

export function verifyCommand(program: Command): void {
  program
    .command("verify")
    .description("look for faults in a pack, such as a solution that fails or a wrong answer that passes")
    .argument("<pack>", "a pack's folder or zip")
    .option("--json", "print the result as JSON")
    .option("--strict", "fail on warnings too")
    .option("--only <puzzle-id...>", "verify only these puzzles")
    .action((path: string, options: Options) =>
      withJudges((mapWithJudges) => verify(path, options, mapWithJudges)),
    );
}

async function verify(
  path: string,
  { json, strict, only }: Options,
  mapWithJudges: MapWithJudges,
): Promise<void> {
  const reading = await read(path, json);
  const isChosen = ({ id }: { id: string }): boolean => only?.includes(id) ?? true;
  const puzzles = puzzlesOf(reading.pack).filter(isChosen);
  const step = progress("Verifying", puzzles.length);
  const audits = await mapWithJudges(puzzles, (puzzle, client) =>
    auditPuzzle(puzzle, auditJudgeOf(client)).finally(step),
  );

  const untrue = await mapWithJudges(only ? [] : (reading.pack.concepts ?? []), (concept, client) =>
    falseClaims(concept, (text, setting) => compileExample(client, text, setting)),
  );

  const { manifest, ...whole } = packAudit(
    { ...reading, problems: [...reading.problems, ...untrue.flat()] },
    audits,
  );
  const chosen = whole.puzzles.filter(isChosen);
  const all = manifest && !only ? [manifest, ...chosen] : chosen;
  const unknown = only?.find((id) => !all.some((audit) => audit.id === id));
  if (unknown) throw new InputError({ file: path, message: `has no puzzle "${unknown}".` });
  const ok = all.every(({ errors, warnings }) => errors.length === 0 && !(strict && warnings.length > 0));
  if (json) printJson({ ok, puzzles: chosen, warnings: manifest?.warnings, advice: manifest?.advice });
  else printReport(all, chosen.length);
  process.exitCode = ok ? EXIT.good : EXIT.fails;
}

/** A program that asked for JSON gets JSON, even for a pack that cannot be opened. */
async function read(path: string, json?: boolean): Promise<PackReading> {
  try {
    return await withPackFiles(path, inspectPack);
  } catch (error) {
    if (json && error instanceof InputError)
      printJson({ ok: false, puzzles: [], errors: error.problems.map(describeProblem) });
    throw error;
  }
}

function printReport(audits: readonly PuzzleAudit[], puzzles: number): void {
  for (const { id, errors, warnings, advice = [] } of audits) {
    print(`${errors.length > 0 ? "FAIL" : warnings.length > 0 ? "warn" : "ok  "} ${id}`);
    const notes = [
      ...errors.map((text) => `error: ${text}`),
      ...warnings.map((text) => `warning: ${text}`),
      ...advice.map((text) => `advice: ${text}`),
    ];
    for (const note of notes) print(indent(note.replaceAll("\n", "\n  "), 5));
  }
  const total = (list: "errors" | "warnings"): number =>
    audits.reduce((sum, audit) => sum + audit[list].length, 0);
  print(
    `\n${plural(puzzles, "puzzle")}, ${plural(total("errors"), "error")}, ${plural(total("warnings"), "warning")}`,
  );
}
