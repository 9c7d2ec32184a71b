import { expect, test } from "vitest";
import { ENDLESS_TYPES } from "../../testing/endless-types";
import { SAMPLE, sampleText } from "../../testing/packs";
import { covary, scratch } from "../../testing/cli";

const puzzle = `${SAMPLE}/newest`;
const lines = (stdout) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("one line of JSON for each attempt, and exit code 1 when one fails", () => {
  const { status, stdout } = covary(
    "check",
    puzzle,
    `${puzzle}/solution.ts`,
    `${puzzle}/wrong.first.ts`,
    "--json",
  );
  expect(status).toBe(1);
  expect(lines(stdout)).toMatchObject([
    { file: `${puzzle}/solution.ts`, status: "solved", reasons: [] },
    {
      file: `${puzzle}/wrong.first.ts`,
      status: "unsolved",
      reasons: [{ kind: "run", file: "checks.ts", line: 16, column: expect.any(Number) }],
    },
  ]);
});

test("the text gives one step with the goal's name, and --all every reason", () => {
  const folder = scratch([["loose.ts", "export const newest = <T,>(a: T, b: T): T => b;"]]);
  const { stdout } = covary("check", puzzle, `${folder}/loose.ts`);
  expect(stdout).toMatch(
    /Goal not met: things with no date[^]*\n {2}> newest[^]*should be refused, but it compiles/,
  );
  expect(stdout).not.toContain("Unused");
  expect(covary("check", puzzle, `${folder}/loose.ts`, "--all").stdout).toContain("TS2578: Unused");
});

test("a solved attempt exits 0, however it was saved", () => {
  const folder = scratch([
    ["mine.ts", Buffer.from(`\uFEFF${sampleText("newest/solution.ts").replaceAll("\n", "\r\n")}`, "utf16le")],
  ]);
  expect(covary("check", puzzle, `${folder}/mine.ts`)).toMatchObject({
    status: 0,
    stdout: `${folder}/mine.ts: solved\n`,
  });
});

test.each([
  [[puzzle, "nowhere.ts"], "nowhere.ts: does not exist"],
  [[SAMPLE, `${puzzle}/solution.ts`], "has no puzzle.md"],
  [[puzzle], "missing required argument"],
])("unusable input exits 2: %j", (args, message) => {
  expect(covary("check", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("nothing an attempt does stops the command, or spoils the next verdict", () => {
  const solution = sampleText("newest/solution.ts");
  const attempts = Object.entries({
    "types.ts": ENDLESS_TYPES,
    "nesting.ts": `const deep = ${"[".repeat(50_000)}${"]".repeat(50_000)};`,
    "native.ts": `${solution}Array.prototype.includes.call({ length: 2 ** 50 }, 1);`,
    "honest.ts": solution,
  });
  const folder = scratch(attempts);
  const results = lines(
    covary("check", puzzle, ...attempts.map(([name]) => `${folder}/${name}`), "--json").stdout,
  );
  expect(results.map(({ status, reasons }) => [status, reasons[0]?.message])).toEqual([
    ["limit", expect.stringMatching(/(time|memory) limit/)],
    ["limit", expect.stringContaining("stack limit")],
    ["limit", expect.stringContaining("tests exceeded their time limit")],
    ["solved", undefined],
  ]);
});

test("a hatch that the puzzle allows is named, in the text and in the JSON", () => {
  const folder = scratch([
    [
      "cast/puzzle.md",
      "---\ntitle: T\ndifficulty: easy\nconcepts: a\nerrors: []\nallow: { hatch: assertion, in: f }\n---\nS.",
    ],
    ["cast/puzzle.ts", "export const f = (x: unknown) => x as 1;"],
    ["cast/checks.ts", "export {};"],
  ]);
  const check = (...flags) => covary("check", `${folder}/cast`, `${folder}/cast/puzzle.ts`, ...flags).stdout;
  expect(check()).toContain("solved\n  Allowed: one type assertion inside `f`. Used at puzzle.ts:1:36.");
  expect(lines(check("--json"))[0].allowedHatches).toEqual([
    { hatch: "assertion", in: "f", file: "puzzle.ts", line: 1, column: 36 },
  ]);
});
