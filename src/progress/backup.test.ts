import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { restoreBackup, writeBackup } from "./backup";
import { Progress } from "./progress";
import { MemoryStorage } from "../testing/storage";

const SAMPLE = readFileSync("src/progress/fixtures/backup-1.json", "utf8");
const ref = { pack: "sample", puzzle: "newest" };
const restore = (progress, text = SAMPLE) => restoreBackup(progress, "backup.json", Buffer.from(text));

function progressWith(record) {
  const storage = new MemoryStorage();
  const progress = new Progress(() => storage);
  if (record) progress.update(ref, record);
  return progress;
}

test("the sample of version 1 opens whole, and restoring it again changes nothing", () => {
  const progress = progressWith();
  expect([restore(progress), restore(progress)]).toEqual([2, 0]);
  expect(JSON.parse(writeBackup(progress)).puzzles).toEqual(JSON.parse(SAMPLE).puzzles);
});

test("the later draft goes in the editor, the other is kept, and solved stays solved", () => {
  const [later, earlier] = [3000, 500].map((edited) => progressWith({ draft: "here", hints: 1, edited }));
  restore(later);
  restore(earlier);
  const both = { answer: "// solved\n", hints: 2 };
  expect(later.read(ref)).toEqual({ ...both, draft: "here", replaced: "// naïve\n", edited: 3000 });
  expect(earlier.read(ref)).toEqual({ ...both, draft: "// naïve\n", replaced: "here", edited: 2000 });
});

test("a backup carries the records that were set aside", () => {
  const storage = new MemoryStorage({ "covary/progress/sample/newest": "{oops" });
  expect(Object.values(JSON.parse(writeBackup(new Progress(() => storage))).setAside)).toEqual(["{oops"]);
});

test.each([
  [SAMPLE.replace('"hints": 0', '"hints": "none"'), 'is damaged at "puzzles.1.record"'],
  [SAMPLE.replace('"version": 1', '"version": 2'), "version 2"],
  ['{ "format": "other", "version": 1 }', "is not a backup of Covary progress"],
])("bad file %# is named, and changes nothing", (text, message) => {
  const progress = progressWith();
  expect(() => restore(progress, text)).toThrow(message);
  expect(progress.refs()).toEqual([]);
});

test("a learner's own work file restores too, once", () => {
  const progress = progressWith();
  const work = readFileSync("src/progress/fixtures/work-1.json", "utf8");
  expect([restore(progress, work), restore(progress, work)]).toEqual([2, 0]);
  expect(["newest", "kennel"].map((puzzle) => progress.standing("sample", puzzle))).toEqual([
    "solved",
    "started",
  ]);
});

const backupOf = (record) =>
  JSON.stringify({ format: "covary-progress", version: 1, puzzles: [{ ...ref, record }] });

test("a file cannot say that its answer was judged, or that a course site has recorded it", () => {
  const progress = progressWith();
  restore(
    progress,
    backupOf({ answer: "// no", judgedAgainst: "f", isSolvedElsewhere: true, hints: 0, edited: 1 }),
  );
  expect(progress.read(ref)).toEqual({ answer: "// no", hints: 0, edited: 1 });
});

test("a file overturns no verdict that was reached here, but its answer may replace one that failed", () => {
  const restored = (isOutdated, answer) => {
    const progress = progressWith({ answer: "here", isOutdated, judgedAgainst: "f", edited: 1 });
    restore(progress, backupOf({ answer, hints: 0, edited: 2 }));
    return progress.read(ref);
  };
  expect(restored(undefined, "there")).toMatchObject({ answer: "here", judgedAgainst: "f" });
  expect(restored(true, "here")).toMatchObject({ isOutdated: true, judgedAgainst: "f" });
  expect(restored(true, "there")).toEqual({ answer: "there", hints: 0, edited: 2 });
});
