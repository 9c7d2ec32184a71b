import MarkdownIt from "markdown-it";
import { isJavaMark, type JavaMark } from "../src/pack/markdown";

export interface JavaBlock {
  readonly file: string;
  readonly line: number;
  readonly mark: string;
  readonly code: string;
}

/** It shares the block's first line, so javac's line numbers are the block's own. */
export const PRELUDE = "import java.util.*; import java.util.function.*; ";

export function javaBlocks(file: string, markdown: string): JavaBlock[] {
  return new MarkdownIt().parse(markdown, {}).flatMap(({ type, info, content, map }) => {
    const [language, mark = ""] = info.trim().toLowerCase().split(/\s+/);
    return type === "fence" && language === "java"
      ? { file, line: (map?.[0] ?? 0) + 1, mark, code: content }
      : [];
  });
}

/** How the output of `javac -XDrawDiagnostics` differs from what the block claims, if it does. */
export function mismatch({ mark, code }: JavaBlock, output: string): string | undefined {
  if (!isJavaMark(mark)) return "the fence must say `java compiles`, `java warns` or `java fails`.";
  const reported = (kind: string): number[] =>
    [
      ...new Set(
        [...output.matchAll(new RegExp(`^Example\\.java:(\\d+):\\d+: compiler\\.${kind}\\.`, "gm"))].map(
          ([, line]) => Number(line),
        ),
      ),
    ].sort((a, b) => a - b);
  const commented = (word: string): number[] =>
    code.split("\n").flatMap((text, index) => (text.includes(`// ${word}`) ? index + 1 : []));

  const actual: JavaMark = output.includes("compiler.err.")
    ? "fails"
    : output.includes("compiler.warn.")
      ? "warns"
      : "compiles";
  if (actual !== mark) return `is marked "${mark}", but it ${actual}.\n${output}`;
  const [lines, claimed] =
    actual === "fails"
      ? [reported("err"), commented("error")]
      : [reported("warn"), [...commented("warning"), ...commented("error")]];
  return lines.join() === claimed.join()
    ? undefined
    : `javac objects to lines [${lines.join(", ")}], but the comments say [${claimed.join(", ")}].\n${output}`;
}
