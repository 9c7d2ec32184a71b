import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryStorage, progressIn } from "../testing/storage";
import { deleteWork } from "./deleting";
import { workIn } from "./merge";
import { Progress } from "./progress";
import { SiteStorage } from "./site-storage";

const ref = { pack: "sample", puzzle: "newest" };
const TEXT_KEY = "covary-v2@%2F puzzle/sample/newest/text";
const historyOf = (progress) =>
  progress.notebook.history("sample/newest").map(({ text, why }) => `${why}: ${text}`);
const judge = (progress, text, status = "solved") =>
  progress.noteVerdict(ref, { text, status, hintCount: 3 });
const solve = (progress, text) => {
  progress.write(ref, text);
  judge(progress, text);
};

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("the sample of version 2 opens whole", () => {
  const progress = progressIn(
    new MemoryStorage(JSON.parse(readFileSync("src/progress/fixtures/storage-2.json", "utf8"))),
  );
  expect(workIn(progress)).toEqual({
    puzzles: [
      {
        ...ref,
        record: {
          draft: "// naïve",
          edited: 7,
          answer: "// solved",
          answered: 5,
          judgedAgainst: "f",
          hints: 2,
        },
        history: [{ text: "// solved", at: 5, why: "solved", isSolved: true }],
      },
    ],
    pieces: [
      {
        id: "m5x1",
        piece: { draft: "type Mine = 2;", edited: 9, name: "Mine", options: { strict: false } },
        history: [{ text: "type Mine = 1;", at: 9, why: "paste" }],
      },
    ],
    setAside: {},
  });
  expect(progress.isUnjudged(ref)).toBe(true);
});

test("sites on one origin keep their work apart", () => {
  const storage = new MemoryStorage();
  progressIn(storage, "/a/").write(ref, "mine");
  expect(["/a/", "/b/", "/a/b/", "/"].map((scope) => progressIn(storage, scope).refs())).toEqual([
    [ref],
    [],
    [],
    [],
  ]);
});

test("a tab that only watches never writes the text, however late it hears of it", () => {
  const storage = new MemoryStorage();
  const [typist, watcher] = [progressIn(storage), progressIn(storage)];
  typist.write(ref, "a");
  watcher.storage.refresh(TEXT_KEY);
  watcher.read(ref);
  typist.write(ref, "ab");
  const written = [];
  storage.onChange = (key) => written.push(key);
  judge(watcher, "a");
  watcher.update(ref, { hints: 1 });
  watcher.storage.refresh(TEXT_KEY);
  expect(written).not.toContain(TEXT_KEY);
  expect(progressIn(storage).read(ref)).toMatchObject({ draft: "ab", answer: "a", hints: 1 });
});

test("typing on in a solved puzzle does not flood its history, and each distinct answer is kept", () => {
  const progress = progressIn();
  const typeOn = (start, more) =>
    [...more].forEach((_key, at) => solve(progress, start + more.slice(0, at + 1)));
  solve(progress, "one();");
  typeOn("one();", " // a comment");
  vi.advanceTimersByTime(60_000);
  typeOn("one(); // a comment", " after a pause");
  expect(historyOf(progress)).toEqual(["solved: one();"]);

  typeOn("one();", "more();");
  vi.advanceTimersByTime(10);
  solve(progress, "two();");
  expect(historyOf(progress)).toEqual(["solved: two();", "solved: one();more();", "solved: one();"]);
  vi.advanceTimersByTime(60_000);
  typeOn("two();", "x();");
  vi.advanceTimersByTime(60_000);
  solve(progress, "two();");
  expect(historyOf(progress)).toContain("solved: two();x();");
});

test.each([
  ["reworded", "one(); // other", 60_000, true],
  ["deleted", "one();", 60_000, true],
  ["added to", "// above\none(); // my long note", 60_000, false],
  ["shortened straight away", "one(); // my not", 1_000, false],
])("an answer whose comment is %s", (_how, text, pause, isKept) => {
  const progress = progressIn();
  solve(progress, "one(); ");
  solve(progress, "one(); // my note");
  vi.advanceTimersByTime(pause);
  solve(progress, text);
  expect(historyOf(progress)).toEqual([...(isKept ? ["solved: one(); // my note"] : []), "solved: one(); "]);
});

test("a text that is kept again moves to the top, and is still known as solved", () => {
  const progress = progressIn();
  solve(progress, "a");
  for (const text of ["b", "a", undefined]) {
    vi.advanceTimersByTime(10);
    progress.write(ref, text, "history");
  }
  expect(progress.notebook.history("sample/newest")).toMatchObject([
    { text: "a", isSolved: true },
    { text: "b" },
  ]);
});

test("blocked storage gives a notice, and work lives in memory", () => {
  const storage = new SiteStorage().open(() => {
    throw new DOMException("no", "SecurityError");
  }, "/");
  const progress = new Progress(storage);
  progress.write(ref, "kept");
  progress.write(ref, "new", "paste");
  expect([storage.trouble.get(), progress.read(ref).draft, historyOf(progress)]).toEqual([
    "blocked",
    "new",
    ["paste: kept"],
  ]);
});

test("a write that fails is said, replaces nothing that is not kept, and is tried again by itself", () => {
  const storage = new MemoryStorage();
  const progress = progressIn(storage);
  progress.write(ref, "long work ".repeat(20));
  storage.capacity = 300;
  progress.write(ref, undefined, "reset");
  expect([progress.storage.trouble.get(), progressIn(storage).read(ref).draft]).toEqual([
    "full",
    "long work ".repeat(20),
  ]);
  storage.capacity = Infinity;
  vi.advanceTimersByTime(5_000);
  const reloaded = progressIn(storage);
  expect([progress.storage.trouble.get(), reloaded.read(ref).draft, historyOf(reloaded).length]).toEqual([
    undefined,
    undefined,
    1,
  ]);
});

test.each([
  ["text", '{"draft":"cut sho'],
  ["text", "null"],
  ["text", '{"draft":5}'],
  ["fields", '{"isReviewing":"yes"}'],
  ["version-1", '{"text":[]}'],
])("a %s of %s is set aside, and the notice stays until it is dismissed", (part, value) => {
  const storage = new MemoryStorage({ [TEXT_KEY.replace(/text$/, part)]: value });
  expect(Object.values(workIn(progressIn(storage)).setAside)).toEqual([value]);
  const reloaded = progressIn(storage);
  expect(reloaded.storage.trouble.get()).toBe("damaged");
  reloaded.storage.dismissTrouble();
  expect([reloaded.storage.trouble.get(), progressIn(storage).storage.trouble.get()]).toEqual([
    undefined,
    undefined,
  ]);
});

test("damaged text that cannot be copied aside is not written over", () => {
  const storage = Object.assign(new MemoryStorage({ [TEXT_KEY]: "{oops" }), { writesLeft: 0 });
  progressIn(storage).write(ref, "new");
  expect(storage.getItem(TEXT_KEY)).toBe("{oops");
  storage.writesLeft = Infinity;
  vi.advanceTimersByTime(5_000);
  expect(workIn(progressIn(storage))).toMatchObject({ puzzles: [{ record: { draft: "new" } }] });
  expect(Object.values(workIn(progressIn(storage)).setAside)).toEqual(["{oops"]);
});

test("a reset keeps the answer and the later code, a deletion keeps nothing, and other packs are spared", () => {
  const storage = new MemoryStorage();
  const progress = progressIn(storage);
  progress.write({ pack: "sample-2", puzzle: "newest" }, "other");
  const others = new Map(storage.data);
  progress.update(ref, { hints: 3 });
  solve(progress, "answer");
  progress.write(ref, "later");
  progress.resetPack("sample");
  expect([progress.read(ref), historyOf(progress)]).toEqual([
    { edited: 0 },
    ["reset: later", "solved: answer"],
  ]);
  deleteWork(progress, "sample");
  expect([storage.data, historyOf(progress)]).toEqual([others, []]);
});

test("each tab counts a deletion once, and does not count a reset", () => {
  const storage = new MemoryStorage();
  const [here, there] = [progressIn(storage), progressIn(storage)];
  const counts = () => {
    there.storage.refresh(null);
    return [here, there].map(({ notebook }) => notebook.deletions("sample/newest"));
  };
  here.write(ref, "mine");
  expect(there.read(ref).draft).toBe("mine");
  here.resetPack("sample");
  expect(counts()).toEqual([0, 0]);
  deleteWork(here, "sample");
  expect(counts()).toEqual([1, 1]);
  here.write(ref, "afresh");
  expect(counts()).toEqual([1, 1]);
});
