/** The shapes of a pack once it has been read. This file imports only types, so every bundle can import it. */
import type { CompilerOptions } from "../compiler/shapes";
import type { Allowance, HatchKind } from "../hatches/shapes";
import type { PackageScript } from "../sandbox/shapes";

export const PACK_FORMAT = 1;

export const DIFFICULTIES = ["easy", "medium", "hard", "extreme"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const ALLOWABLE_HATCHES = [
  "any",
  "assertion",
  "ambient",
  "overload",
  "predicate",
] as const satisfies HatchKind[];
export type AllowableHatch = (typeof ALLOWABLE_HATCHES)[number];

/** By the name of an npm package, the id of the carried copy that is meant. */
export type PackageIds = Readonly<Record<string, string>>;

/** An npm package as a pack or a site carries it. */
export interface CarriedPackage extends Omit<PackageScript, "id"> {
  readonly format: number;
  readonly version: string;
  /** Declaration files, by paths that start with `node_modules/`. */
  readonly types: Readonly<Record<string, string>>;
  /** Those of all that went into it. */
  readonly licences: string;
}

export type ChecksFile = "checks.ts" | "more-checks.ts";
/** What a file is for. It is the file's name too, unless that ends in `.tsx`. */
export type FileName = "puzzle.ts" | "library.ts" | "../library.ts" | ChecksFile;

/** The name under which people know one of a puzzle's files. */
export function trueName(file: string, { tsx }: Pick<PuzzleCode, "tsx">): string {
  return tsx?.some((each) => each === file) ? `${file}x` : file;
}

/** All that the judge needs to know about a puzzle. */
export interface PuzzleCode {
  readonly starter: string;
  readonly checks: string;
  /** Judged once everything else passes. */
  readonly moreChecks?: string;
  readonly library?: string;
  /** The pack's own library, if the puzzle imports it. */
  readonly packLibrary?: string;
  /** The files that end in `.tsx`. Everywhere else, a file goes by its `FileName`. */
  readonly tsx?: readonly FileName[];
  readonly allow: readonly Allowance<AllowableHatch>[];
  /** The pack's options with the puzzle's own laid over them. */
  readonly compilerOptions: CompilerOptions;
  /** The packages that the code may import, if there are any. */
  readonly packageIds?: PackageIds;
  /** Given when the verdict should carry the note of a wrong answer that the attempt matches. */
  readonly wrongAnswers?: readonly Answer[];
  /** With `wrongAnswers`, to tell what is wrong about each. */
  readonly solutions?: readonly Answer[];
  /** Less than a learner gets, and sooner: no next step, and for `status` no findings either. */
  readonly detail?: "findings" | "status";
}

/** The first puzzle that teaches this kind of reason, as the ids of its route and its title. */
export function lessonOn(
  kind: string,
  packs: readonly Pack<PuzzleSummary>[],
): { pack: string; id: string; title: string } | undefined {
  return packs.flatMap((pack) =>
    puzzlesOf(pack).flatMap(({ id, title, teaches }) =>
      teaches === kind ? { pack: pack.id, id, title } : [],
    ),
  )[0];
}

/** A replacement for `puzzle.ts` that comes with the puzzle. */
export interface Answer {
  readonly file: string;
  readonly code: string;
}

/** A puzzle's text, as Markdown or as the HTML made from it. */
export interface Prose {
  readonly story: string;
  readonly hints: readonly string[];
  readonly explanation: string;
  readonly java: string;
  /** The Java form of the problem, which unlike `java` is shown before it is solved. */
  readonly javaProblem?: string;
}

/** Enough of a puzzle to step to it, and to count it in a score. */
export interface PuzzleOutline {
  readonly id: string;
  readonly title: string;
  /** Its weight in a grade; 1 when missing. */
  readonly points?: number;
  /** In a catalogue, it changes when what the judge reads of the puzzle does. A pack stored long ago has none. */
  readonly fingerprint?: string;
}

export interface PuzzleSummary extends PuzzleOutline {
  /** The problem in the words of someone who has it. */
  readonly question?: string;
  readonly difficulty: Difficulty;
  readonly concepts: readonly string[];
  /** That of its pack. */
  readonly language?: string;
  /** In a site's catalogue: the kind of reason for the error that it starts with, if that belongs to one of its concepts. */
  readonly teaches?: string;
}

export interface Puzzle extends PuzzleSummary, PuzzleCode {
  readonly errors: readonly number[];
  /** More words to be found by, such as the names in its answer, which its story does not give away. */
  readonly keywords?: readonly string[];
  readonly source?: string;
  /** The npm packages that it or its pack lists. */
  readonly packages?: readonly string[];
  readonly prose: Prose;
  readonly solutions: readonly Answer[];
  readonly wrongAnswers: readonly Answer[];
}

export interface Chapter<P> {
  readonly title: string;
  readonly puzzles: readonly P[];
}

export interface ConceptSummary {
  /** As puzzles name it in their `concepts`. */
  readonly name: string;
  readonly title: string;
}

/** How one of a concept's examples is compiled. */
export interface ExampleSetting {
  readonly fileName: "example.ts" | "example.tsx";
  /** The packages that its page lists. */
  readonly packageIds?: PackageIds;
}

export interface Concept extends ConceptSummary {
  readonly file: string;
  readonly description?: string;
  /** More words to be found by, such as error codes and Java's terms. */
  readonly keywords: readonly string[];
  /** The npm packages that its examples may import. */
  readonly packages: readonly string[];
  /** Those, and the packages that they need. */
  readonly packageIds?: PackageIds;
  /** Markdown and the code of examples, each with the line of the file that it starts on. */
  readonly parts: readonly {
    readonly kind: "prose" | "example";
    readonly text: string;
    readonly line: number;
    readonly setting?: ExampleSetting;
  }[];
}

export interface Pack<P = Puzzle> {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly audience?: string;
  /** A tag such as `de`, for the language of its text. */
  readonly language?: string;
  readonly authors: readonly string[];
  readonly license?: string;
  /** What this copy was handed out without. Nobody can be graded against such a copy. */
  readonly withheld?: readonly "more-checks"[];
  /** The packages that it carries. */
  readonly packageIds?: PackageIds;
  readonly chapters: readonly Chapter<P>[];
  readonly concepts?: readonly (P extends Puzzle ? Concept : ConceptSummary)[];
}

/** A pack before it is read: bytes by path, with `/` between folders. */
export type PackFiles = ReadonlyMap<string, Uint8Array>;

export function puzzlesOf<P>(pack: Pack<P>): P[] {
  return pack.chapters.flatMap((chapter) => chapter.puzzles);
}

export function pointsOf(puzzles: readonly PuzzleOutline[]): number {
  // Rounded, so that 0.1 and 0.2 make 0.3.
  return Number(puzzles.reduce((sum, { points = 1 }) => sum + points, 0).toFixed(6));
}

/** Leaves out what the judge does not read, so that less is copied to a worker. */
export function codeOf({
  starter,
  checks,
  moreChecks,
  library,
  allow,
  compilerOptions,
  packageIds,
  packLibrary,
  tsx,
}: PuzzleCode): PuzzleCode {
  return { starter, checks, moreChecks, library, allow, compilerOptions, packageIds, packLibrary, tsx };
}

/** The same with what it takes to recognise a known mistake. */
export function codeWithNotes(puzzle: Puzzle): PuzzleCode {
  return { ...codeOf(puzzle), wrongAnswers: puzzle.wrongAnswers, solutions: puzzle.solutions };
}
