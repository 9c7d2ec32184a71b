import { expect, test, vi } from "vitest";
import { progressIn } from "../testing/storage";
import { isJudgedSolved } from "./record";
import { Rejudging } from "./rejudging";

const ref = { pack: "sample", puzzle: "newest" };
const packWith = (fingerprint) => ({
  id: "sample",
  chapters: [{ puzzles: [{ id: "newest", fingerprint }] }],
});

function setUp(record, fingerprint, verdict) {
  const progress = progressIn();
  progress.update(ref, record);
  const packs = [packWith(fingerprint)];
  const judge = vi.fn(async () => verdict);
  return {
    progress,
    packs,
    judge,
    rejudging: new Rejudging(progress, { packs: () => packs, judge, rest() {} }),
  };
}

test.each([
  [{ judgedAgainst: "old" }, "new", "unsolved", "started"],
  [{ judgedAgainst: "old" }, "new", "limit", "started"],
  [{ judgedAgainst: "old", isOutdated: true }, "new", "solved", "solved"],
  [{}, "new", "solved", "solved"],
  [{}, undefined, "solved", "solved"],
])("an answer with %o is judged once against %s: %s", async (record, fingerprint, status, standing) => {
  const { progress, judge, rejudging } = setUp({ answer: "a", ...record }, fingerprint, { status });
  expect(isJudgedSolved(progress.read(ref), fingerprint)).toBe(false);
  await rejudging.catchUp();
  await rejudging.retry();
  expect(judge).toHaveBeenCalledOnce();
  expect(progress.standing("sample", "newest")).toBe(standing);
  expect(isJudgedSolved(progress.read(ref), fingerprint)).toBe(standing === "solved");
});

test("without a verdict an answer still shows as solved but does not count, until a retry", async () => {
  const { progress, judge, rejudging } = setUp({ answer: "a" }, "new", { status: "solved" });
  judge
    .mockRejectedValueOnce(new Error("offline"))
    .mockResolvedValueOnce({ status: "limit", isOutOfTime: true });
  await rejudging.catchUp();
  await rejudging.retry();
  expect([progress.standing("sample", "newest"), isJudgedSolved(progress.read(ref), "new")]).toEqual([
    "solved",
    false,
  ]);
  await rejudging.retry();
  expect(isJudgedSolved(progress.read(ref), "new")).toBe(true);
});

test("a verdict is dropped if the answer or the pack has changed meanwhile", async () => {
  for (const change of [
    ({ progress }) => progress.update(ref, { answer: "b" }),
    ({ packs }) => (packs[0] = packWith("newer")),
  ]) {
    const site = setUp({ answer: "a" }, "new", { isOutOfTime: true });
    site.judge.mockResolvedValueOnce({ status: "solved" });
    const done = site.rejudging.catchUp();
    change(site);
    await done;
    expect([site.judge.mock.calls.length, site.progress.read(ref).judgedAgainst]).toEqual([2, undefined]);
  }
});

test("it does not undo what a tab on another version of the site has noted", async () => {
  const { progress, judge, rejudging } = setUp({ answer: "a" }, "old", { status: "solved" });
  await rejudging.catchUp();
  progress.update(ref, { judgedAgainst: "new" });
  await rejudging.catchUp();
  expect(judge).toHaveBeenCalledOnce();
});

test("a draft that was left before its verdict is judged once, unless its puzzle is on show", async () => {
  const { progress, judge, rejudging } = setUp({}, "now", { status: "solved", hintCount: 1 });
  progress.write(ref, "typed");
  await rejudging.catchUp();
  await rejudging.judgeLeftDrafts(ref);
  expect(judge).not.toHaveBeenCalled();
  await rejudging.judgeLeftDrafts();
  await rejudging.judgeLeftDrafts();
  expect([judge.mock.calls.length, isJudgedSolved(progress.read(ref), "now")]).toEqual([1, true]);
});

test("an answer that is now refused stays in the editor, and is in the history once it is mended", async () => {
  const { progress, rejudging } = setUp({}, "new", { status: "unsolved" });
  progress.write(ref, "old answer");
  progress.noteVerdict(ref, { text: "old answer", status: "solved", fingerprint: "old", hintCount: 0 });
  await rejudging.catchUp();
  expect(progress.read(ref)).toMatchObject({ draft: "old answer", answer: "old answer", isOutdated: true });

  progress.write(ref, "old answer, mended");
  progress.noteVerdict(ref, {
    text: "old answer, mended",
    status: "solved",
    fingerprint: "new",
    hintCount: 0,
  });
  expect(progress.standing("sample", "newest")).toBe("solved");
  expect(progress.notebook.history("sample/newest").map(({ text }) => text)).toContain("old answer");
});
