import { expect, test } from "vitest";
import { summaryOf } from "./site-format";
import { sampleText, sampleWith } from "../testing/packs";
import { handoutOf } from "./handout";
import { readPack } from "../pack/read-pack";

const MORE = { "newest/more-checks.ts": "export {};\n" };
const manifestIn = ({ files }) => new TextDecoder().decode(files.get("pack.yaml"));
const answersIn = ({ files }) => [...files.keys()].filter((path) => /solution|wrong/.test(path));

test.each([
  ["", undefined, 0],
  ["", true, 5],
  ["solutions: shown", undefined, 5],
  ["Solutions: Shown", undefined, 5],
  ["solutions: shown", false, 0],
])("with %j in the manifest and the option %s, %i answers go out", (line, solutions, count) => {
  const files = sampleWith({ "pack.yaml": (text) => text + line });
  expect(answersIn(handoutOf(files, { solutions }))).toHaveLength(count);
});

test("another value for solutions is refused, and not taken for either", () => {
  const files = sampleWith({ "pack.yaml": (text) => `${text}solutions: yes` });
  expect(() => handoutOf(files)).toThrow(/"solutions" must be shown, not "yes"/);
});

test("a puzzle that the manifest does not list stays out, and so do its further checks", () => {
  const files = sampleWith({ "exam/puzzle.ts": "secret", "exam/more-checks.ts": "secret" });
  const handout = handoutOf(files, { solutions: true, moreChecks: false });
  expect([...handout.files.keys()].filter((path) => path.startsWith("exam/"))).toEqual([]);
  expect(handout.unlisted).toEqual(["exam"]);
  expect(handout.pack.withheld).toBeUndefined();
});

test("a hand-out says that it lacks the further checks, once, however often it is handed on", () => {
  const typed = `# Mine\n${sampleText("pack.yaml").replace("Sample pack", "Week 3:   generics")}# The end`;
  const whole = sampleWith({ ...MORE, "pack.yaml": typed });
  expect(manifestIn(handoutOf(whole))).toBe(typed);

  const first = handoutOf(whole, { moreChecks: false });
  expect(manifestIn(first)).toBe(`${typed}\nwithheld: [more-checks]\n`);
  for (const moreChecks of [true, false]) {
    const again = handoutOf(first.files, { moreChecks });
    expect(manifestIn(again)).toBe(manifestIn(first));
    expect(summaryOf(again.pack).withheld).toEqual(["more-checks"]);
  }
});

test.each([
  ["indented", (text) => text.replace(/^/gm, "  ")],
  ["closed", (text) => `${text}...\n`],
  ["with an empty list", (text) => `${text}withheld: []\n`],
  ["with a bare key", (text) => `Withheld:\n${text}`],
  [
    "in braces",
    () => "{format: 1, id: a, title: A, description: B, chapters: [{title: C, puzzles: [newest]}]}",
  ],
])("so does one whose manifest is %s", (_name, manifest) => {
  const whole = sampleWith({ ...MORE, "pack.yaml": manifest });
  expect(handoutOf(whole, { moreChecks: false }).pack).toMatchObject({
    title: readPack(whole).title,
    withheld: ["more-checks"],
  });
});
