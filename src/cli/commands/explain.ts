import type { Command } from "commander";
import type { GenericCall, TypeTrace } from "../../explain/trace/shapes";
import type { Diagnostic, Insight } from "../../explain/shapes";
import type { Hatch } from "../../hatches/shapes";
import { lessonOn } from "../../pack/pack";
import { InputError } from "../../common/problem";
import { decodeSource } from "../../pack/text";
import { LimitError, type JudgeClient } from "../../worker/client";
import { readBytes } from "../disk";
import { explainedAsJson, explainedAsText } from "../explain-output";
import { mapWithJudges } from "../pool";
import { packPaths, readHandouts } from "../site-files";
import { EXIT, print, printJson } from "../terminal";

export interface Explained {
  readonly diagnostics: readonly (Diagnostic & {
    readonly breaking?: Insight["breaking"];
    readonly lesson?: ReturnType<typeof lessonOn>;
  })[];
  readonly hatches: readonly Hatch[];
  readonly calls: readonly GenericCall[];
  /** `line` is that of the `// ^?`. */
  readonly queries: readonly (TypeTrace & { readonly line: number })[];
}

/** Each try compiles the file several more times. */
const MAX_BREAKING = 10;

export function explainCommand(program: Command): void {
  program
    .command("explain")
    .description("explain the errors, inferred type arguments and `// ^?` types of any TypeScript file")
    .argument("<file.ts>", "one file; its imports are not followed")
    .option("--json", "print JSON")
    .action(async (file: string, { json }: { json?: boolean }) => {
      const [explained] = await mapWithJudges([decodeSource(file, readBytes(file))], explain).catch(
        (error: unknown) => {
          throw error instanceof LimitError ? new InputError({ file, message: error.message }) : error;
        },
      );
      if (!explained) return;
      if (json) printJson(explainedAsJson(explained));
      else print(explainedAsText(file, explained));
      process.exitCode = explained.diagnostics.length > 0 ? EXIT.fails : EXIT.good;
    });
}

async function explain(text: string, client: JudgeClient): Promise<Explained> {
  const code = { fileName: "puzzle.ts", compilerOptions: { lib: ["esnext", "dom"] } };
  const { diagnostics, hatches, queries } = await client.ask("explainCode", code, text, []);
  const packs = diagnostics.some(({ explanation }) => explanation.insight)
    ? (await readHandouts(packPaths([]), {})).map(({ pack }) => pack)
    : [];
  const withMore = async (
    diagnostic: Diagnostic,
    index: number,
  ): Promise<Explained["diagnostics"][number]> => {
    const { insight } = diagnostic.explanation;
    if (!insight) return diagnostic;
    const breaking =
      index < MAX_BREAKING ? await client.ask("breakingChoice", code, text, [diagnostic]) : undefined;
    return { ...diagnostic, breaking, lesson: lessonOn(insight.concept, packs) };
  };
  const traces = await Promise.all(
    queries.map(async ({ place: { file, line }, offset }) => {
      const trace = await client.ask("traceType", code, text, [{ file, offset }]);
      return trace ? [{ ...trace, line }] : [];
    }),
  );
  return {
    diagnostics: await Promise.all(diagnostics.map(withMore)),
    hatches,
    calls: (await client.ask("genericCalls", code, text, ["puzzle.ts"])).calls,
    queries: traces.flat(),
  };
}
