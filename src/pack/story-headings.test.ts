import { expect, test } from "vitest";
import { bundledPuzzles } from "../testing/bundled-packs";
import { readPuzzle } from "./read-puzzle";
import { answersInStory } from "./story-headings";
import { puzzleTemplate } from "./template";
import { encodeFiles } from "./write";

function doubtsAbout(body) {
  const files = new Map([...puzzleTemplate("a")].map(([path, text]) => [path.slice(2), text]));
  files.set("puzzle.md", `---\ntitle: A\ndifficulty: easy\nconcepts: []\nerrors: []\n---\n${body}`);
  const doubts = [];
  readPuzzle("a", encodeFiles(files), {}, doubts);
  return doubts.map(({ line, message }) => `${line}: ${message}`);
}

const EXPLAINED = "\n\n## Explanation\n\nWhy.";

test.each([
  ["Text.\n\n## Lösung\n\nSchränke den Typ ein.", /^9: has no "## Explanation".*"Lösung"/],
  ["Text.\n\n## ヒント\n\n1. 型\n\n## 解答\n\n制約", /"ヒント", "解答"/],
  ["## Aufgabe\n\nText.\n\nRozwiązanie\n---\n\nTak.\n\n## Hints\n\n1. One.", /under "Rozwiązanie" is/],
  [
    `Text.\n\n## Lösung\n\nSchreibe \`T extends {price: number}\`.${EXPLAINED}`,
    /^9: has much of a solution.*"Lösung"/,
  ],
  [
    `## Example\n\n~~~ts\nfunction cheapest<T extends { price: number }>(items: T[])\n~~~${EXPLAINED}`,
    /much of a solution/,
  ],
])("%j is warned of", (body, warning) => {
  expect(doubtsAbout(body)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  "Text.\n\n## Background\n\nMore.\n\n## Example 1\n\n`cheapest([{ price: 3 }])` takes a `{ price: number }`.",
  "# Das Schnäppchen\n\nText.",
  `Text.\n\n## Hintergrund\n\nMehr.${EXPLAINED}`,
  "Text.\n\n## Hintergrund\n\nMehr.\n\n## Explanation\n",
  `Text.${EXPLAINED}\n\n## Lösung\n\n\`T extends { price: number }\``,
])("%j is not", (body) => {
  expect(doubtsAbout(body)).toEqual([]);
});

test("a solution under a label that is no heading is noticed too, and no bundled story is taken for one", () => {
  const noticed = (textOf) =>
    bundledPuzzles.filter(
      (puzzle) =>
        answersInStory("", { story: textOf(puzzle), headings: [], hasExplanation: true }, puzzle).length > 0,
    );
  expect(noticed(({ solutions }) => `**Solution**\n\n${solutions.map(({ code }) => code)}`)).toHaveLength(
    bundledPuzzles.length,
  );
  expect(noticed(({ prose }) => prose.story)).toEqual([]);
});

test("under a heading, every bundled solution is noticed, and hardly a story is taken for one", () => {
  const puzzles = bundledPuzzles;
  const noticed = (textOf) =>
    puzzles
      .filter((puzzle) => {
        const headings = [{ title: "X", words: "x", line: 1, text: textOf(puzzle), isOpening: false }];
        return answersInStory("", { story: "", headings, hasExplanation: true }, puzzle).length > 0;
      })
      .map(({ id }) => id);
  expect(puzzles.length).toBeGreaterThan(50);
  expect(noticed(({ solutions }) => solutions.map(({ code }) => code).join("\n"))).toEqual(
    puzzles.map(({ id }) => id),
  );
  // A first lesson may show an example that is its solution under other names.
  expect(noticed(({ prose }) => `${prose.story}\n${prose.javaProblem}`).length).toBeLessThanOrEqual(1);
});
