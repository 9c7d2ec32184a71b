import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sampleWith } from "../testing/packs";
import { covary, scratch } from "../testing/cli";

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
