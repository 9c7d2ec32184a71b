import { encodeFiles } from "../src/pack/write";
import { openZip } from "./support/packs";
import { enter, expectVerdict, openPuzzle, region } from "./support/solve-page";
import { expect, sampleTest } from "./support/test";

const STARTER =
  "export function keysOf<T extends object>(object: T): (keyof T)[] {\n  return Object.keys(object);\n}\n";
const SOLUTION = STARTER.replace("(object);", "(object) as (keyof T)[];");
const FILES = {
  "pack.yaml":
    "format: 1\nid: casts\ntitle: Casts\ndescription: D\nchapters:\n  - title: C\n    puzzles: [keys]\n",
  "keys/puzzle.md":
    "---\ntitle: Typed keys\ndifficulty: easy\nconcepts: [keyof]\nerrors: [2322]\nallow: [{ hatch: assertion, in: keysOf }]\n---\n`keysOf` should give an object's keys by their names, so that its callers never cast.\n",
  "keys/puzzle.ts": STARTER,
  "keys/checks.ts":
    'import { typeTest } from "covary/checks";\nimport { keysOf } from "./puzzle";\ntypeTest("keys keep their names", () => { const keys: "a"[] = keysOf({ a: 1 }); });',
};

sampleTest("the page shows an allowance, what is spent of it, and a cast beyond it", async ({ page }) => {
  await openZip(page, encodeFiles(Object.entries(FILES)));
  await expect(page.locator('a.puzzle-link[href="#/casts/keys"]')).toBeVisible();
  await openPuzzle(page, "casts/keys");
  const allowed = region(page, "Allowed here");
  await expect(allowed).toContainText("one type assertion inside keysOf 0 of 1 used");

  await enter(page, `${SOLUTION}export const first = keysOf({ a: 1 }).at(0)!;`);
  await expect(region(page, "Verdict")).toContainText(
    "only one type assertion inside keysOf. This one is outside that declaration.",
  );

  await enter(page, SOLUTION);
  await expectVerdict(page, "solved");
  await expect(allowed).toContainText("1 of 1 used");
  await expect(region(page, "Verdict")).toContainText("Every goal is met, with 1 allowed escape hatch.");
  await expect(region(page, "Escape hatches")).toContainText("1 allowed");
});
