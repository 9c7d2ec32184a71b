/**
 * A heading that the reader does not know stays in the story, which learners see at once. That is right for
 * "Example" and wrong for "Lösung". No list could hold every word for an answer, so two other signs are used:
 * the text under the heading repeats a solution, or the puzzle never says where its explanation begins.
 */
import type { PuzzleCode } from "./pack";
import type { Problem } from "../common/problem";

export interface StoryHeading {
  readonly title: string;
  /** The title in lower case, without emphasis or punctuation. */
  readonly words: string;
  readonly line: number;
  /** What stands between it and the next heading. */
  readonly text: string;
  /** Whether there is no text above it. */
  readonly isOpening: boolean;
}

export interface StoryOutline {
  readonly story: string;
  readonly headings: readonly StoryHeading[];
  /** Whether the puzzle has that heading, even with nothing under it. */
  readonly hasExplanation: boolean;
}

type PuzzleSources = Pick<PuzzleCode, "starter" | "checks" | "library" | "solutions">;

/** Headings that set a problem, and so are no sign of a misnamed explanation. */
const SETS_THE_PROBLEM =
  /^((the|an?|your|for) )?(background|context|story|scenario|introduction|overview|description|problem|task|challenge|exercise|goal|instruction|requirement|rule|constraint|example|usage|note|reference|further reading|see also|what to do)s?( \d+)?$/;

/** Shares of a solution. With no heading to set it apart, a text may be an example that is much like one. */
const LARGE_SHARE = 0.5;
const NEARLY_ALL = 0.9;

export function answersInStory(
  file: string,
  { story, headings, hasExplanation }: StoryOutline,
  code: PuzzleSources,
): Problem[] {
  const shareIn = shareOfSolutionIn(code);
  const repeating = headings.filter(({ text }) => shareIn(text) > LARGE_SHARE);
  if (repeating.length > 0)
    return repeating.map(({ title, line }) => ({
      file,
      line,
      message: `has much of a solution under the heading "${title}", which is part of the story, so learners see it at once. Put it under "## Explanation".`,
    }));

  if (shareIn(story) > NEARLY_ALL) {
    const message =
      'has nearly all of a solution in its story, which learners see at once. Put it under "## Explanation".';
    return [{ file, message }];
  }

  const unknown = headings.filter(({ words, isOpening }) => !isOpening && !SETS_THE_PROBLEM.test(words));
  if (hasExplanation || !unknown[0]) return [];
  const titles = unknown.map(({ title }) => `"${title}"`).join(", ");
  const message = `has no "## Explanation", and what is under ${titles} is part of the story, so learners see it at once. Put hints under "## Hints" and an answer under "## Explanation", in English. If it is all story, end the file with an empty "## Explanation".`;
  return [{ file, line: unknown[0].line, message }];
}

/** How much of a solution a text repeats: the share of its phrases that are in no code that learners are given. */
function shareOfSolutionIn({
  starter,
  checks,
  library = "",
  solutions = [],
}: PuzzleSources): (text: string) => number {
  const given = phrasesOf(withoutComments([starter, checks, library].join("\n")));
  const solutionOnly = solutions.map(({ code }) =>
    [...phrasesOf(withoutComments(code))].filter((phrase) => !given.has(phrase)),
  );
  return (text) => {
    const shown = phrasesOf(text);
    const shares = solutionOnly.map(
      (phrases) => phrases.filter((phrase) => shown.has(phrase)).length / (phrases.length || 1),
    );
    return Math.max(0, ...shares);
  };
}

/** Each run of three words or symbols, so that layout makes no difference. */
function phrasesOf(text: string): Set<string> {
  const tokens = text.match(/[\p{ID_Continue}$]+|[^\s;,]/gu) ?? [];
  return new Set(tokens.slice(2).map((_token, index) => tokens.slice(index, index + 3).join(" ")));
}

function withoutComments(code: string): string {
  return code.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, "");
}
