import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { sampleText, sampleWith } from "../../testing/packs";
import { covary, scratch } from "../../testing/cli";

test("a zip leaves out every answer, and an author's notes never go in", () => {
  const folder = scratch(sampleWith({ LICENSE: "MIT", "marks.md": "private", "newest/idea.ts": "private" }));
  expect(covary("zip", folder, "--out", `${folder}/out/a.zip`).status).toBe(0);
  expect(
    Object.keys(unzipSync(readFileSync(`${folder}/out/a.zip`))).filter(
      (path) => !/^(kennel|first-of)/.test(path),
    ),
  ).toEqual([
    "LICENSE",
    "newest/checks.ts",
    "newest/library.ts",
    "newest/puzzle.md",
    "newest/puzzle.ts",
    "pack.yaml",
  ]);
});

test.each([
  ["zip", [], "with solutions"],
  ["zip", ["--no-solutions"], "without solutions"],
  ["scorm", [], "without solutions"],
  ["scorm", ["--solutions"], "with solutions"],
])("%s %j of a pack that says solutions: shown is %s", (command, flags, outcome) => {
  const folder = scratch(sampleWith({ "pack.yaml": (text) => `${text}solutions: shown\n` }));
  expect(covary(command, folder, "--out", `${folder}/a.zip`, ...flags).stdout).toContain(outcome);
  const text = Buffer.concat(Object.values(unzipSync(readFileSync(`${folder}/a.zip`)))).toString();
  expect(text.includes("solution.named.ts") || text.includes(sampleText("newest/solution.ts"))).toBe(
    outcome === "with solutions",
  );
});

test.each([
  ["zip", "mine.txt"],
  ["site", ""],
  ["import", ""],
  ["grade", "mine.txt", "work.json"],
])("%s overwrites nothing unasked", (command, target, ...rest) => {
  const folder = scratch([["mine.txt", "mine"]]);
  const result = covary(command, scratch(sampleWith()), ...rest, "--out", `${folder}/${target}`);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(readFileSync(`${folder}/mine.txt`, "utf8")).toBe("mine");
});

test("a hand-out says when a story gives its solution away", () => {
  const spoil = (text) => text.replace("## Hints", `Solution:\n\n${sampleText("newest/solution.ts")}\n\n$&`);
  const folder = scratch(sampleWith({ "newest/puzzle.md": spoil }));
  expect(covary("zip", folder, "--out", `${folder}/a.zip`).stdout).toContain(
    "Warning: newest/puzzle.md: has nearly all",
  );
});
