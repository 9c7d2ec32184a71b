import { expect, test } from "vitest";
import { describeProblem } from "../../common/problem";
import { manifestTemplate, puzzleTemplate } from "../../pack/template";
import { inspectPack } from "../../pack/read-pack";
import { encodeFiles } from "../../pack/write";
import { puzzleIn } from "../packs/draft-outline";
import { missingPackages, withMissingPackages } from "./missing-packages";

const draft = (settings) =>
  new Map([
    [
      "pack.yaml",
      `${manifestTemplate("p", "P").split("chapters:")[0]}chapters: [{ title: C, puzzles: [one] }]\n`,
    ],
    ...puzzleTemplate("one"),
    ["one/puzzle.md", `---\n${settings}\ntitle: One\nconcepts: [a]\n---\nStory.\n`],
  ]);

function shown(settings) {
  const [texts, problems] = [draft(settings), []];
  puzzleIn(texts, "one", problems);
  return withMissingPackages(problems, texts, ["zod", "react", "zod"], "one").map(describeProblem);
}

test.each(["errors: [1]", "difficulty: fiendish", "colour: red"])(
  "%s does not hide the packages to copy",
  (fault) => {
    const missing = missingPackages(draft(`packages: [react, react-dom]\n${fault}`));
    expect(missing.map(({ name }) => name)).toEqual(["react", "react-dom"]);
  },
);

test("a fault in the front matter is shown alone", () => {
  expect(shown("packages: [react]\ndifficulty: fiendish")).toEqual([expect.stringContaining('"difficulty"')]);
});

test("a package that the site lacks is reported with those that it has", () => {
  expect(shown("packages: [nanoid, react]\ndifficulty: easy")).toEqual([
    expect.stringContaining(
      'one/puzzle.md:2: lists the package "nanoid", which this site does not have. It has react and zod.',
    ),
    'one/puzzle.md:2: lists the package "react", which has not been copied into this draft yet.',
  ]);
});

test("a whole draft that lacks a package is not told to install it", () => {
  const texts = draft("packages: [nanoid]\ndifficulty: easy\nerrors: [2339]");
  const { problems } = inspectPack(encodeFiles(texts));
  expect(withMissingPackages(problems, texts, ["zod"]).map(describeProblem)).toEqual([
    expect.stringContaining('one/puzzle.md:2: lists the package "nanoid", which this site does not have.'),
  ]);
});
