import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryStorage, progressIn } from "../testing/storage";
import { deleteWork } from "./deleting";
import { workIn } from "./merge";
import { migrate } from "./migration";

const ref = { pack: "sample", puzzle: "newest" };
const FIRST_RELEASE = {
  "covary/progress/sample/newest":
    '{"version":1,"draft":"old","answer":"a","replaced":"r","hints":2,"edited":5}',
  "covary/progress/sample/kennel": "{damaged",
  "covary/theme": "dark",
};
const SECOND_RELEASE = {
  "covary@%2F covary/progress/sample/newest":
    '{"answer":"a2","replaced":"r2","earlierAnswer":"e2","isReviewing":true,"sawSolutions":true,"isSolvedElsewhere":true,"isOutdated":true,"reviewAt":8,"hints":1,"edited":6,"version":1}',
  "covary@%2F covary/progress/sample/kennel": "",
  "covary@%2F covary/set-aside/1/sample/kennel": "{damaged",
  "covary@%2F covary/playground":
    '{"version":1,"snippets":[{"code":"type New = 2;","library":"export {};","options":{}},{"code":"type Mine = 1;","options":{"strict":false}}]}',
};

function start(storage, scope = "/") {
  const progress = progressIn(storage, scope);
  migrate(storage, scope, progress, true);
  return progress;
}
const oldKeys = (storage) => [...storage.data.keys()].filter((key) => !key.startsWith("covary-v2@"));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("the first release's work opens at every site on the origin, and stays as it is", () => {
  const storage = new MemoryStorage(FIRST_RELEASE);
  for (const scope of ["/a/", "/b/"]) {
    const progress = start(storage, scope);
    expect(workIn(progress).puzzles).toEqual([
      {
        ...ref,
        record: { draft: "old", answer: "a", hints: 2, edited: 5 },
        history: [{ text: "r", at: 5, why: "earlier" }],
      },
    ]);
    expect([Object.values(workIn(progress).setAside), progress.storage.trouble.get()]).toEqual([
      ["{damaged"],
      "damaged",
    ]);
    deleteWork(progress, "sample");
    expect(workIn(start(storage, scope))).toEqual({ puzzles: [], pieces: [], setAside: {} });
  }
  expect(Object.fromEntries(storage.data)).toMatchObject(FIRST_RELEASE);
});

const MIGRATED = {
  puzzles: [
    {
      ...ref,
      record: {
        answer: "a2",
        isReviewing: true,
        sawSolutions: true,
        isSolvedElsewhere: true,
        isOutdated: true,
        reviewAt: 8,
        hints: 1,
        edited: 6,
      },
      history: expect.arrayContaining([
        { text: "r2", at: 6, why: "earlier" },
        { text: "e2", at: 6, why: "solved", isSolved: true },
      ]),
    },
  ],
  pieces: [
    {
      id: expect.any(String),
      piece: { draft: "type New = 2;", library: "export {};", options: {}, edited: 2 },
      history: [],
    },
    {
      id: expect.any(String),
      piece: { draft: "type Mine = 1;", options: { strict: false }, edited: 1 },
      history: [],
    },
  ],
  setAside: { "1/sample/kennel": "{damaged" },
};
const sorted = (work) => ({
  ...work,
  pieces: work.pieces.toSorted((a, b) => b.piece.edited - a.piece.edited),
});

test("the second release's work opens whole, hides the first's as it did, and is deleted once it is copied", () => {
  const otherSite = { "covary@%2Fother%2F covary/playground": "theirs" };
  const storage = new MemoryStorage({ ...FIRST_RELEASE, ...SECOND_RELEASE, ...otherSite });
  start(storage);
  expect(sorted(workIn(start(storage)))).toEqual(MIGRATED);
  expect(oldKeys(storage)).toEqual(Object.keys({ ...FIRST_RELEASE, ...otherSite }));
});

test("whichever write fails, the page has all the work, and a later start finishes the copy", () => {
  let writes = 0;
  for (let isCutShort = true; isCutShort; writes++) {
    const storage = Object.assign(new MemoryStorage({ ...FIRST_RELEASE, ...SECOND_RELEASE }), {
      writesLeft: writes,
    });
    const progress = start(storage);
    isCutShort = progress.storage.trouble.get() === "full";
    expect(sorted(workIn(progress))).toEqual({ ...MIGRATED, setAside: expect.anything() });
    vi.clearAllTimers();
    storage.writesLeft = Infinity;
    expect([sorted(workIn(start(storage))), oldKeys(storage)]).toEqual([
      MIGRATED,
      Object.keys(FIRST_RELEASE),
    ]);
  }
  expect(writes).toBeGreaterThan(8);
});

test("it needs room for one record at a time", () => {
  const record = JSON.stringify({ version: 1, draft: "x".repeat(1_000), hints: 0, edited: 1 });
  const records = Array.from({ length: 20 }, (_, at) => [`covary@%2F covary/progress/sample/p${at}`, record]);
  const storage = Object.assign(new MemoryStorage(Object.fromEntries(records)), { capacity: 22_500 });
  expect([start(storage).storage.trouble.get(), progressIn(storage).refs().length, oldKeys(storage)]).toEqual(
    [undefined, 20, []],
  );
});

test("what a tab of the old release writes afterwards is merged at the next start", () => {
  const storage = new MemoryStorage(SECOND_RELEASE);
  start(storage).write(ref, "new tab", undefined, 10);
  storage.setItem(
    "covary@%2F covary/progress/sample/newest",
    '{"version":1,"draft":"old tab","hints":0,"edited":11}',
  );
  const progress = start(storage);
  expect([progress.read(ref).draft, progress.notebook.history("sample/newest")[0]]).toMatchObject([
    "old tab",
    { text: "new tab", why: "tab" },
  ]);
});

test.each(['{"version":2,"snippets":[{"code":"later"}]}', '{"version":1,"snippets":[{"code":5}]}', "{cut"])(
  "the playground's %s is set aside",
  (value) => {
    const progress = start(new MemoryStorage({ "covary@%2F covary/playground": value }));
    expect([Object.values(workIn(progress).setAside), progress.storage.trouble.get()]).toEqual([
      [value],
      "damaged",
    ]);
  },
);
