import { expect, test } from "vitest";
import { puzzlesOf } from "../pack/pack";
import { readPack } from "../pack/read-pack";
import { sampleWith } from "../testing/packs";
import { choosePack } from "./pack-choice";

const MORE = { "newest/more-checks.ts": "export {};" };
const TIGHTER = { "kennel/checks.ts": (text) => `${text}\n// More` };
const copy = (label, changes = {}, more = {}) => ({
  id: "sample",
  label,
  isHandout: false,
  load: async () => puzzlesOf(readPack(sampleWith(changes))),
  ...more,
});
const work = (pack) => ({ file: "a.json", kind: "work", works: [{ pack, puzzles: [] }] });
const choose = (...packs) => choosePack(packs, [work("sample"), work("sample"), work("other")]);

test("copies that give the same marks need no question", async () => {
  const packs = [
    copy("hand-out", {}, { isHandout: true }),
    copy("whole", MORE),
    copy("bare", { ...MORE, "newest/solution.ts": null }),
  ];
  expect(await choose(...packs)).toMatchObject({ is: "known", pack: { label: "whole" } });
});

test.each([
  ["a check", copy("b", { ...MORE, ...TIGHTER }), "It differs in kennel."],
  ["further checks that are missing without a word", copy("b"), "It differs in newest."],
  ["a check, in the hand-out", copy("b", TIGHTER, { isHandout: true }), "It differs in kennel."],
  ["a file that is missing", copy("b", { "newest/checks.ts": null }), "One of the two cannot be read."],
])("copies that differ in %s need one", async (_what, other, difference) => {
  expect(await choose(copy("a", MORE), other)).toMatchObject({ is: "open", copies: [{}, { difference }] });
});

test("no other pack stands in for the one that most files name", async () => {
  expect(await choose(copy("other", {}, { id: "other" }))).toEqual({ is: "missing", id: "sample" });
  expect(await choosePack([copy("a")], [{ file: "a.pdf", kind: "problem" }])).toEqual({ is: "unnamed" });
});
