/** What `covary check` prints for one attempt. */
import { describeReason, linesAsText, type NextStep, type Verdict } from "../judge/verdict";
import type { Marked } from "../explain/shapes";
import { describeAllowance } from "../hatches/allowance-words";
import type { Spending } from "../hatches/shapes";
import { noteAsText } from "../common/note-links";
import { plural } from "../common/plural";
import { misfitLines } from "./misfit-text";
import { indent } from "./terminal";
import { trueName, type PuzzleCode } from "../pack/pack";

const LEADS: Readonly<Partial<Record<NextStep["kind"], string>>> = {
  hatch: "Escape hatch: ",
  goal: "Goal not met: ",
  "counter-example": "Counter-example: ",
};

/** The verdict with every file under the name that it has on disk. */
export function withTrueNames(verdict: Verdict, puzzle: PuzzleCode): Verdict {
  const rename = (key: string, value: unknown): unknown =>
    key === "file" && typeof value === "string" ? trueName(value, puzzle) : value;
  return JSON.parse(JSON.stringify(verdict), rename) as Verdict;
}

export function verdictAsText(file: string, verdict: Verdict, listsAll?: boolean): string {
  const { status, reasons, next, note, goals, allowances = [] } = verdict;
  const allowed = allowances.filter(({ places }) => places.length > 0).map(spendingAsText);
  if (!next || listsAll)
    return [
      `${file}: ${status}`,
      ...[...reasons.map(describeReason), ...allowed].map((line) => indent(line)),
    ].join("\n");
  const { kind, name, place, code, message, why, wanted, found, crash, declared, followers } =
    stepAsJson(next);
  const { misfit, origin } = next.diagnostic?.explanation ?? {};
  const met = goals.filter(({ outcome }) => outcome.state === "met").length;
  const lines = [
    `${place} ${LEADS[kind] ?? ""}${name}`,
    code,
    message,
    ...(misfit ? misfitLines(misfit) : [wanted !== undefined && `Wanted: ${wanted}\nFound:  ${found}`]),
    origin?.text,
    why && `Why: ${why}`,
    declared && `The types come from ${declared}.`,
    crash && `Run it, and it crashes: ${crash}`,
    note && `Note: ${noteAsText(note)}`,
    followers > 0 && `${plural(followers, "more error")} may go with this one.`,
    reasons.length > 1 &&
      `${met} of ${plural(goals.length, "goal")} met. --all lists all ${reasons.length} reasons, in the compiler's words.`,
    ...allowed,
  ];
  return `${file}: ${status}\n${indent(lines.filter(Boolean).join("\n"))}`;
}

function spendingAsText({ places, ...allowance }: Spending): string {
  const where = places.map(({ file, line, column }) => `${file}:${line}:${column}`).join(", ");
  return `Allowed: ${describeAllowance(allowance)}. Used at ${where}.`;
}

/** One entry for each use of a hatch that the puzzle allows. */
export function allowedHatchesAsJson({ allowances = [] }: Verdict): object[] {
  return allowances.flatMap(({ hatch, in: name, places }) =>
    places.map(({ file, line, column }) => ({ hatch, in: name, file, line, column })),
  );
}

interface StepJson extends Pick<NextStep, "kind" | "name" | "message" | "why"> {
  readonly place: string;
  readonly code: string;
  readonly wanted?: string;
  readonly found?: string;
  readonly crash?: string;
  readonly declared?: string;
  readonly followers: number;
}

export function stepAsJson({
  kind,
  name,
  message,
  why,
  place,
  code,
  crash,
  declared,
  diagnostic,
  followers,
}: NextStep): StepJson {
  const { mismatch, misfit } = diagnostic?.explanation ?? {};
  const textOf = (pieces?: readonly Marked[]): string | undefined => pieces?.map(({ text }) => text).join("");
  return {
    kind,
    name,
    message,
    why,
    place: `${place.file}:${place.line}:${place.column}`,
    code: linesAsText(code),
    wanted: misfit?.wanted ?? textOf(mismatch?.wanted),
    found: misfit?.found ?? textOf(mismatch?.found),
    crash: crash?.message,
    declared: declared && `\`${declared.name}\`, at ${declared.place.file}:${declared.place.line}`,
    followers: followers.length,
  };
}
