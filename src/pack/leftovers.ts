import { puzzlesOf, type Pack } from "./pack";
import { MANIFEST } from "./paths";
import type { Problem } from "../common/problem";
import { readManifest } from "./read-pack";
import { readPuzzle } from "./read-puzzle";
import { manifestTemplate, puzzleTemplate, WRONG_ANSWER_PROMPT } from "./template";
import { encodeFiles } from "./write";

/** Text from the templates that an author has not rewritten, and that learners would read. */
export function leftoversIn(pack: Pack): Problem[] {
  const manifest = readManifest(new TextEncoder().encode(manifestTemplate("id", "title")));
  const example = readPuzzle(
    "example",
    encodeFiles([...puzzleTemplate("example")].map(([path, text]) => [path.split("/")[1] ?? "", text])),
  );
  const left = (isLeft: boolean, file: string, what: string, puzzle?: string): Problem[] =>
    isLeft ? [{ file, puzzle, message: `still has the template's ${what}. Rewrite it.` }] : [];

  return [
    ...left(pack.description === manifest.description, MANIFEST, `description, "${manifest.description}"`),
    ...left(
      pack.chapters.some(({ title }) => title === manifest.chapters[0]?.title),
      MANIFEST,
      `chapter title, "${manifest.chapters[0]?.title}"`,
    ),
    ...puzzlesOf(pack).flatMap(({ id, prose, wrongAnswers }) => [
      ...left(prose.story.includes(example.prose.story), `${id}/puzzle.md`, "story", id),
      ...left(
        prose.hints.some((hint) => example.prose.hints.includes(hint)),
        `${id}/puzzle.md`,
        "hints",
        id,
      ),
      ...left(prose.explanation.includes(example.prose.explanation), `${id}/puzzle.md`, "explanation", id),
      ...wrongAnswers.flatMap(({ file, code }) =>
        left(code.includes(WRONG_ANSWER_PROMPT), `${id}/${file}`, "comment", id),
      ),
    ]),
  ];
}
