/** The parts of a pack that the site fetches only for a concept's page or a search. */
import { renderMarkdown } from "../pack/markdown";
import { puzzlesOf, type Pack, type Puzzle } from "../pack/pack";
import type { PackPages, SearchText } from "./site-format";
import type { Verdict } from "../judge/verdict";

export function renderPages(
  pack: Pack,
  untouched: (puzzle: Puzzle) => Verdict | undefined = () => undefined,
): PackPages {
  const concepts = pack.concepts ?? [];
  const searchTextOf = (puzzle: Puzzle): SearchText => {
    const { story, javaProblem = "", java } = puzzle.prose;
    const { keywords = [] } = puzzle;
    const messages =
      untouched(puzzle)?.diagnostics.map(({ message }) => message.replace(/'.*?'(?!\w)/g, "")) ?? [];
    return {
      id: puzzle.id,
      keywords: keywords.filter((keyword) => !isCode(keyword)).join("\n"),
      text: wordsOf(`${story} ${javaProblem} ${java}`),
      errors: wordsOf([...puzzle.errors, ...keywords.filter(isCode), ...messages].join(" ")),
    };
  };
  return {
    concepts: renderConcepts(pack),
    search: {
      puzzles: puzzlesOf(pack).map(searchTextOf),
      concepts: concepts.map(({ name, description = "", keywords, parts }) => {
        const text = parts.map((part) => part.text).join(" ");
        return {
          id: name,
          description,
          // One on each line, because a search matches notation such as `? extends` whole.
          keywords: keywords.join("\n"),
          text: wordsOf(text),
          errors: wordsOf(text.match(/TS\d+/g)?.join(" ") ?? ""),
        };
      }),
    },
  };
}

export function renderConcepts({ concepts = [], language }: Pack): PackPages["concepts"] {
  return concepts.map(({ name, title, description, parts }) => ({
    name,
    title,
    description,
    language,
    parts: parts.map(({ kind, text, setting }) =>
      kind === "prose"
        ? { html: renderMarkdown(text, language) }
        : { html: renderMarkdown(`~~~~ts\n${text}~~~~`), code: text, setting },
    ),
  }));
}

/** As a keyword, an error's code would outrank every puzzle that merely starts with that error. */
function isCode(keyword: string): boolean {
  return /^TS\d+$/i.test(keyword);
}

/** Each word once, which is all that a search needs, and far less to download. */
function wordsOf(text: string): string {
  return [
    ...new Set(
      text
        .replace(/\]\(.*?\)/g, " ")
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    ),
  ].join(" ");
}
