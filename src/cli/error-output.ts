/** One error, as `covary explain` prints it. */
import { createRequire } from "node:module";
import type stringWidth from "string-width";
import { splitAtCode } from "../common/code-spans";
import { excerpt } from "../common/excerpt";
import type { Place } from "../compiler/shapes";
import type { ProjectError, Quote, ShownFix } from "../explain/project/shapes";
import type { lessonOn } from "../pack/pack";
import { misfitLines } from "./misfit-text";
import { indent, oneLine } from "./terminal";

export interface Naming {
  /** A place's file as the user would type it. */
  readonly fileOf: (file: string) => string;
  readonly lessonOn: (kind: string) => ReturnType<typeof lessonOn>;
}

/** Of a longer line, only the part around the error is quoted. */
const QUOTE_LENGTH = 160;

/** Where a misfit has said what matters, longer words of the compiler's are cut to their first line, and to this. */
const WORDS_LENGTH = 300;

export function placeAsJson({ file, line, column }: Place, naming: Naming): object {
  return { file: naming.fileOf(file), line, column };
}

export function placeText({ file, line, column }: Place, naming: Naming): string {
  return `${oneLine(naming.fileOf(file))}:${line}:${column}`;
}

export function errorAsJson(error: ProjectError, naming: Naming): object {
  const { code, place, message, breaking, expected, fixes, cast, fixSearch } = error;
  const { plain, insight, misfit, origin } = error.explanation;
  const lesson = insight && naming.lessonOn(insight.kind);
  const fixAsJson = ({ title, edits }: ShownFix): object => ({
    title,
    edits: edits.map(({ file, start, end, text }) => ({ file: naming.fileOf(file), start, end, text })),
  });
  return {
    ...{ code, ...placeAsJson(place, naming), message, plain },
    misfit: misfit && {
      path: misfit.path.map((step) => splitAtCode(step).join("")),
      wanted: misfit.wanted,
      found: misfit.found,
    },
    origin: origin && { text: origin.text, ...placeAsJson(origin.place, naming) },
    ...{ why: insight?.why, waysOut: insight?.waysOut, breaking },
    ...{ fixes: fixes.map(fixAsJson), cast: cast && fixAsJson(cast), fixSearch },
    puzzle: lesson && `${lesson.pack}/${lesson.id}`,
    expected: expected && placeAsJson(expected.place, naming),
  };
}

export function errorAsText(error: ProjectError, naming: Naming): string {
  const { code, place, message, breaking, expected, fixes, cast, fixSearch } = error;
  const { plain, insight, misfit, origin } = error.explanation;
  const lesson = insight && naming.lessonOn(insight.kind);
  return block(`${placeText(place, naming)} error TS${code}`, [
    quoted(error),
    misfit?.lead ?? plain,
    ...(misfit ? misfitLines(misfit) : []),
    origin && `${origin.text} (${placeText(origin.place, naming)})`,
    expected && `${expected.label}: ${placeText(expected.place, naming)}\n${quoted(expected)}`,
    insight && `Why: ${insight.why}`,
    breaking?.text,
    ...(insight?.waysOut.map((way) => `- ${way}`) ?? []),
    ...fixes.map((fix) => diffText(`Fix: ${fix.title}`, fix, naming)),
    cast &&
      diffText(
        `No small edit was found that compiles without a cast. If you are sure of the code, one cast would go here. It is a promise that the compiler cannot check.\n${cast.title}`,
        cast,
        naming,
      ),
    fixSearch === "failed" ? "The search for a fix failed." : undefined,
    fixSearch === "cut" && fixes.length === 0
      ? "No fix was found among the likeliest edits. Others were not tried."
      : undefined,
    lesson && `Practise: "${lesson.title}" (${lesson.pack}/${lesson.id})`,
    misfit && message.length > WORDS_LENGTH
      ? `The compiler, cut short (--json has it all): ${excerpt(message.split("\n")[0] ?? "", WORDS_LENGTH)}`
      : `The compiler: ${message}`,
  ]);
}

function diffText(head: string, { changes }: ShownFix, naming: Naming): string {
  return block(
    head,
    changes.flatMap(({ file, line, removed, added }) => [
      `${oneLine(naming.fileOf(file))}:${line}`,
      ...removed.map((each) => `- ${each}`),
      ...added.map((each) => `+ ${each}`),
    ]),
  );
}

type Lines = readonly (string | undefined)[];

export function block(head: string, lines: Lines): string {
  return [head, ...lines.flatMap((line) => (line ? indent(line) : []))].join("\n");
}

/** The line with its number, and under it a mark as long as the part of the place that is on it. */
function quoted({ place, line }: Quote): string {
  const start = place.column - 1;
  const from = line.length > QUOTE_LENGTH ? Math.max(0, start - QUOTE_LENGTH / 4) : 0;
  const to = Math.min(line.length, from + QUOTE_LENGTH);
  const end = Math.min(to, place.endLine === place.line ? place.endColumn - 1 : line.trimEnd().length);
  const before = (from > 0 ? "…" : "") + line.slice(from, start);
  const number = String(place.line);
  return [
    `${number} | ${before}${line.slice(start, to)}${to < line.length ? "…" : ""}`,
    // Tabs stay, so that the mark lines up however wide they are.
    `${" ".repeat(number.length)} | ${before.replace(/[^\t]+/g, (run) => " ".repeat(widthOf(run)))}${"~".repeat(Math.max(1, widthOf(line.slice(start, end))))}`,
  ].join("\n");
}

/** The library is slow to load, so it is left for text that needs it. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (createRequire(import.meta.url)("string-width") as { default: typeof stringWidth }).default(text);
}
