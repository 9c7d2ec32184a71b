import { expect, test } from "vitest";
import { describeProblem } from "../common/problem";
import { packagesIn } from "../pack/carried-packages";
import { inspectPack } from "../pack/read-pack";
import { errorsAndQueries } from "../explain/explain-code";
import { withPackages } from "../cli/packages/for-pack";
import { handoutOf } from "../publish/handout";
import { compileAlone } from "../testing/loose-code";
import { bundledPacks, bundledPuzzles } from "../testing/bundled-packs";
import { sampleWith } from "../testing/packs";
import { falseClaims } from "./concept-claims";

async function problemsWith(example) {
  const page = `---\ntitle: Idea\n---\nText.\n\n\`\`\`ts\n${example}\n\`\`\`\n`;
  const [concept] = inspectPack(sampleWith({ "concepts/idea.md": page })).pack.concepts;
  return (await falseClaims(concept, async (text) => errorsAndQueries(await compileAlone(text))))
    .map(describeProblem)
    .join("\n");
}

test.each([
  ['const n: number = ""; // Error TS2322: text\n//    ^? number', /^$/],
  ["const n = 1; // Error TS2322", /^concepts\/idea.md:7: claims TS2322/],
  ['const n: number = "";', /idea.md:7: has an error that it does not claim/],
  ["let n: string | number[] = [];\n//  ^? number[]", /idea.md:8: claims the type/],
  ['import "a"; // Error TS2882\nimport "b"; // Error TS2882', /^$/],
  ["let n = 1;\n//  ^?", /idea.md:8: claims the type/],
])("%s", async (example, expected) => {
  expect(await problemsWith(example)).toMatch(expected);
});

const pageWithTags = (packages) =>
  sampleWith({
    "concepts/tags.md": `---\ntitle: Tags\npackages: [${packages}]\n---\n\`\`\`tsx\nimport "react-dom/server";\n\`\`\`\n`,
  });

test("a hand-out carries what only a concept's page lists, with the subpaths that its examples import", async () => {
  const { files, pack } = handoutOf(await withPackages(pageWithTags("react-dom"), process.cwd()));
  expect(pack.concepts[0].parts).toMatchObject([
    { kind: "example", setting: { fileName: "example.tsx", packageIds: pack.packageIds } },
  ]);
  expect(Object.keys(pack.packageIds)).toEqual(["react", "react-dom"]);
  expect(packagesIn(files).get("react-dom").entries).toContain("react-dom/server");
});

test("a page's package that is not installed is reported where it is listed", async () => {
  await expect(withPackages(pageWithTags("raect"), process.cwd())).rejects.toMatchObject({
    problems: [{ file: "concepts/tags.md", line: 3 }],
  });
});

test("a note without front matter is ignored, with a warning", () => {
  const { pack, problems, doubts } = inspectPack(sampleWith({ "concepts/notes.md": "To do" }));
  expect([pack.concepts, problems, doubts.map(({ file }) => file)]).toEqual([
    undefined,
    [],
    ["concepts/notes.md"],
  ]);
});

test("every bundled puzzle has a question, and every concept that one names or links has a short page", () => {
  const pages = bundledPacks.flatMap(({ concepts = [] }) => concepts);
  const linked = JSON.stringify(bundledPacks).match(/(?<=#\/\.concept\/)[\w-]+/g);
  const named = [...bundledPuzzles.flatMap(({ concepts }) => concepts), ...linked];
  expect(named.filter((name) => !pages.some((page) => page.name === name))).toEqual([]);
  expect(bundledPuzzles.filter(({ question }) => !question).map(({ id }) => id)).toEqual([]);
  const words = ({ parts }) =>
    parts.filter(({ kind }) => kind === "prose").flatMap(({ text }) => text.split(/\s+/)).length;
  expect(pages.filter((page) => words(page) >= 300).map(({ name }) => name)).toEqual([]);
});
