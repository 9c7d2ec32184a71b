import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sampleWith } from "../../testing/packs";
import { covary, scratch } from "../../testing/cli";

test("a site says what it gives away, suits GitHub Pages, and carries its licences", () => {
  const pack = scratch(
    sampleWith({
      "pack.yaml": (text) => text.replace("id: sample", "id: CS2"),
      LICENSE: "Terms of the pack",
    }),
  );
  const [open, marked] = [scratch(), scratch()];
  expect(covary("site", pack, "--out", open, "--solutions").stdout).toContain(
    "Learners can read the solutions",
  );
  expect(covary("site", pack, "--out", marked).stdout).toContain("CS2: 3 puzzles, without solutions");

  const paths = readdirSync(marked, { recursive: true });
  expect(paths.filter((path) => /(^|\/)_/.test(path))).toEqual([]);
  const puzzle = paths.find((path) => path.endsWith("newest.json"));
  const answers = (site) => JSON.parse(readFileSync(`${site}/${puzzle}`, "utf8")).solutions.length;
  expect([answers(open), answers(marked)]).toEqual([2, 0]);
  const licences = readFileSync(`${marked}/licences.txt`, "utf8");
  for (const name of [
    "typescript 6",
    "monaco-editor",
    "react-dom",
    "quickjs-wasmfile",
    "SIL OPEN FONT",
    "Terms of the pack",
  ])
    expect(licences).toContain(name);
});

test("with --force, no file keeps a solution, a wrong answer, or a puzzle that is no longer given out", () => {
  const secret = (text) => `// topsecret\n${text}`;
  const week = scratch(
    sampleWith({
      "newest/solution.ts": secret,
      "newest/wrong.first.ts": secret,
      "draft/puzzle.ts": secret(""),
    }),
  );
  const exam = scratch(sampleWith({ "pack.yaml": (text) => text.replace("id: sample", "id: topsecret") }));
  const out = scratch();
  const telling = () =>
    readdirSync(out, { recursive: true, withFileTypes: true }).filter(
      (entry) =>
        entry.name.includes("topsecret") ||
        (entry.isFile() && readFileSync(`${entry.parentPath}/${entry.name}`).includes("topsecret")),
    );
  covary("site", week, exam, "--out", out, "--solutions");
  expect(telling()).not.toEqual([]);
  expect(covary("site", week, "--out", out, "--force").stdout).toMatch(
    /Removed 8 files[^]*does not list them: draft/,
  );
  expect(telling()).toEqual([]);
});
