import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { progressIn } from "../testing/storage";
import { readBackupOrWork, writeBackup } from "./backup";
import { mergeWork, workIn } from "./merge";
import { PIECE } from "./pieces";
import { RECORD } from "./record";

const [VERSION_1, VERSION_2, WORK] = ["backup-1", "backup-2", "work-1"].map((name) =>
  readFileSync(`src/progress/fixtures/${name}.json`, "utf8"),
);
const ref = { pack: "sample", puzzle: "newest" };
const read = (text) => readBackupOrWork("backup.json", Buffer.from(text), (id) => id);
const restore = (progress, text) => mergeWork(progress, read(text)).puzzles;
const textsIn = (progress) =>
  progress.notebook
    .history("sample/newest")
    .map(({ text }) => text)
    .sort();

function progressWith({ draft, edited, ...state }) {
  const progress = progressIn();
  progress.write(ref, draft, undefined, edited);
  progress.notebook.update("sample/newest", state);
  return progress;
}

test("the sample of version 1 opens whole, and restoring it again changes nothing", () => {
  const progress = progressIn();
  expect([restore(progress, VERSION_1), restore(progress, VERSION_1)]).toEqual([2, 0]);
  expect(workIn(progress)).toEqual({
    puzzles: [
      {
        ...ref,
        record: { hints: 2, edited: 2000, draft: "// naïve\n", answer: "// solved\n" },
        history: [{ text: "// older\n", at: 2000, why: "earlier" }],
      },
      {
        pack: "course",
        puzzle: "kennel",
        record: { edited: 1000, answer: "// once\n", isOutdated: true },
        history: [],
      },
    ],
    pieces: [],
    setAside: JSON.parse(VERSION_1).setAside,
  });
});

test("the sample of version 2 has every field, and comes out of a restore as it went in", () => {
  const sample = JSON.parse(VERSION_2);
  const fields = new Set(sample.puzzles.flatMap(({ record }) => Object.keys(record)));
  expect(Object.keys(RECORD).filter((name) => !fields.has(name))).toEqual(["judgedAgainst"]);
  expect(Object.keys(sample.pieces[0].piece).sort()).toEqual(Object.keys(PIECE).sort());

  const progress = progressIn();
  const backup = read(VERSION_2);
  expect([mergeWork(progress, backup), mergeWork(progress, backup)]).toEqual([
    { puzzles: 2, pieces: 1 },
    { puzzles: 0, pieces: 0 },
  ]);
  expect(JSON.parse(writeBackup({ ...backup, ...workIn(progress) }))).toEqual(sample);
});

test("the later draft goes in the editor, the other into the history, and solved stays solved", () => {
  const [later, earlier] = [3000, 500].map((edited) => progressWith({ draft: "here", hints: 1, edited }));
  for (const progress of [later, earlier]) restore(progress, VERSION_1);
  const both = { answer: "// solved\n", hints: 2 };
  expect([later.read(ref), textsIn(later)]).toEqual([
    { ...both, draft: "here", edited: 3000 },
    ["// naïve\n", "// older\n"],
  ]);
  expect([earlier.read(ref), textsIn(earlier)]).toEqual([
    { ...both, draft: "// naïve\n", edited: 2000 },
    ["// older\n", "here"],
  ]);
});

test.each([
  [VERSION_1.replace('"hints": 0', '"hints": "none"'), 'is damaged at "puzzles.1.record"'],
  [VERSION_2.replace('"isReviewing": true', '"isReviewing": 1'), 'is damaged at "puzzles.0.record"'],
  [VERSION_2.replace('"name": "Mine"', '"name": null'), 'is damaged at "pieces.0.piece"'],
  [VERSION_2.replace("https:", "javascript:"), 'is damaged at "packs.0.link"'],
  [VERSION_2.replace('"version": 2', '"version": 3'), "version 3"],
  ['{ "format": "other", "version": 1 }', "is not a backup of Covary progress"],
])("bad file %# is named", (text, message) => expect(() => read(text)).toThrow(message));

test("a learner's own work file restores too, once", () => {
  const progress = progressIn();
  expect([restore(progress, WORK), restore(progress, WORK)]).toEqual([2, 0]);
  expect(["newest", "kennel"].map((puzzle) => progress.standing("sample", puzzle))).toEqual([
    "solved",
    "started",
  ]);
});

const backupOf = (record) =>
  JSON.stringify({ format: "covary-progress", version: 1, puzzles: [{ ...ref, record }] });

test("a file cannot say that its answer was judged", () => {
  const progress = progressIn();
  restore(progress, backupOf({ answer: "// no", judgedAgainst: "f", edited: 1 }));
  expect(progress.read(ref)).toEqual({ answer: "// no", edited: 1 });
});

test("a file overturns no verdict that was reached here, but its answer may replace one that failed", () => {
  const restored = (isOutdated, answer) => {
    const progress = progressWith({ answer: "here", isOutdated, judgedAgainst: "f", edited: 1 });
    restore(progress, backupOf({ answer, edited: 2 }));
    return [progress.read(ref), textsIn(progress)];
  };
  expect(restored(undefined, "there")).toMatchObject([{ answer: "here", judgedAgainst: "f" }, ["there"]]);
  expect(restored(true, "here")).toMatchObject([{ isOutdated: true, judgedAgainst: "f" }, []]);
  expect(restored(true, "there")).toEqual([{ answer: "there", edited: 2 }, ["here"]]);
});
