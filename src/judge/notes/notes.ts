/**
 * Finds the wrong answer that an attempt amounts to, for its author's note. The attempt must make the change that sets
 * that answer apart from a right one, have the code that the note is about, and fail in the same way. Where an escape
 * hatch is all that is wrong, it is enough for the two to use the same idiom, whatever else they have changed.
 */
import ts from "typescript";
import type { PuzzleCode } from "../../pack/pack";
import { RecentCache } from "../../common/recent-cache";
import type { Findings } from "../verdict";
import { differenceOf, featuresOf, sizeOf, type Features } from "./features";
import { idiomsOf } from "./idioms";
import { hasSubject, subjectOf, type Subject } from "./subject";
import { inNamesOf, isEquallyGeneric, noteIn, ownNamesOf, type OwnNames } from "./wording";
import { parseEitherWay } from "../../compiler/jsx";

interface KnownMistake {
  readonly code: string;
  readonly note: string;
  readonly features: Features;
  readonly names: OwnNames;
  readonly idioms: readonly string[];
  /** How it differs from the solution or the starter that it is nearest to. */
  readonly change: Features;
  readonly base: Features;
  readonly subject: Subject;
  failure?: string;
}

/** The share of a wrong answer's change that an attempt must have. */
const LEAST_SHARE = 0.7;
const MOST_CANDIDATES = 3;

export class Notes {
  readonly #puzzles = new RecentCache<string, { starter: Features; mistakes: KnownMistake[] }>(4);

  /** `judge` is called once for each wrong answer that ever comes close. */
  async noteFor(
    puzzle: PuzzleCode,
    attempt: string,
    findings: Findings,
    judge: (code: string) => Promise<Findings>,
  ): Promise<string | undefined> {
    if (!findings.parses) return undefined;
    const { starter, mistakes } = this.#puzzles.get(JSON.stringify(puzzle), () => mistakesOf(puzzle));
    const file = parsed(attempt);
    const features = featuresOf(file);
    if (sizeOf(differenceOf(features, starter)) === 0) return undefined;

    const names = ownNamesOf(file);
    const nearest = (some: KnownMistake[]): KnownMistake[] =>
      some
        .map((mistake) => ({ mistake, distance: sizeOf(differenceOf(features, mistake.features)) }))
        .sort((a, b) => a.distance - b.distance)
        .slice(0, MOST_CANDIDATES)
        .map(({ mistake }) => mistake);
    const sameChange = mistakes
      .filter((mistake) => isEquallyGeneric(mistake.names, names))
      .filter(({ change, base }) => shareOf(change, differenceOf(features, base)) >= LEAST_SHARE)
      .filter(({ subject }) => hasSubject(features, subject));
    const idioms = failsOnlyByHatch(findings) ? idiomsOf(file) : new Set<string>();
    const sameIdiom = mistakes.filter((mistake) => mistake.idioms.some((idiom) => idioms.has(idiom)));
    for (const mistake of [...nearest(sameChange), ...nearest(sameIdiom)]) {
      mistake.failure ??= failureOf(await judge(mistake.code));
      if (mistake.failure === failureOf(findings)) return inNamesOf(mistake.note, mistake.names, names);
    }
    return undefined;
  }
}

function parsed(code: string): ts.SourceFile {
  return parseEitherWay(code);
}

function mistakesOf({ starter: text, solutions = [], wrongAnswers = [] }: PuzzleCode): {
  starter: Features;
  mistakes: KnownMistake[];
} {
  const files = [text, ...solutions.map(({ code }) => code)].map(parsed);
  const bases = files.map((source) => ({ source, base: featuresOf(source) }));
  const sound = files.flatMap((file) => [...idiomsOf(file)]);
  const mistakes = wrongAnswers.flatMap(({ code }): KnownMistake | [] => {
    const file = parsed(code);
    const features = featuresOf(file);
    const [nearest] = bases
      .map(({ source, base }) => ({ source, base, change: differenceOf(features, base) }))
      .sort((a, b) => sizeOf(a.change) - sizeOf(b.change));
    const note = noteIn(code, text);
    const idioms = [...idiomsOf(file)].filter((idiom) => !sound.includes(idiom));
    if (!note || !nearest) return [];
    const { source, base, change } = nearest;
    const subject = subjectOf(note, file, source);
    return { code, note, features, names: ownNamesOf(file), idioms, change, base, subject };
  });
  return { starter: featuresOf(parsed(text)), mistakes };
}

/** How much of `wanted` is in `found`. A change that the shapes cannot see is left to the failure to tell. */
function shareOf(wanted: Features, found: Features): number {
  const shared = [...wanted].map(([key, count]) =>
    Math.min(Math.abs(count), Math.max(0, (found.get(key) ?? 0) * Math.sign(count))),
  );
  return wanted.size === 0 ? 1 : shared.reduce((sum, count) => sum + count, 0) / sizeOf(wanted);
}

function failsOnlyByHatch({ diagnostics, hatches, goals }: Findings): boolean {
  return (
    hatches.length > 0 && diagnostics.length === 0 && goals.every(({ outcome }) => outcome.state === "met")
  );
}

/** What an attempt gets wrong, without places or the writer's own names. */
function failureOf({ diagnostics, hatches, goals, counterExamples = [] }: Findings): string {
  const distinct = (items: readonly (string | number)[]): string => [...new Set(items)].sort().join();
  return JSON.stringify([
    distinct(diagnostics.filter(({ place }) => place.file === "puzzle.ts").map(({ code }) => code)),
    distinct(hatches.map(({ kind }) => kind)),
    goals.map(({ outcome }) =>
      outcome.state === "uncompiled"
        ? distinct(outcome.diagnostics.map((at) => diagnostics[at]?.code ?? 0))
        : outcome.state,
    ),
    counterExamples.map(({ name }) => name),
  ]);
}
