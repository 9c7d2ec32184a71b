/**
 * Random sequences of what people do, over two tabs that hear of each other late, with reloads and failing writes.
 * The model is a set of texts that must stay within reach: in an editor, as an answer, or in a history.
 */
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryStorage, progressIn } from "../testing/storage";
import { readBackup, writeBackup } from "./backup";
import { mergeWork, workIn } from "./merge";
import { piecesIn } from "./pieces";

const ref = { pack: "sample", puzzle: "newest" };
const ACTIONS = [
  ...[
    "type",
    "type",
    "type",
    "paste",
    "solve",
    "solve",
    "reset",
    "adopt",
    "review",
    "reset pack",
    "bring back",
    "hint",
  ],
  ...["hear one", "hear all", "hear all", "reload", "back up", "restore", "fail soon", "mend", "wait"],
];
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  tab: fc.nat(1),
  isPiece: fc.boolean(),
  number: fc.nat(3),
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function textsIn(progress) {
  const { puzzles, pieces } = workIn(progress);
  return [
    ...puzzles.flatMap(({ record, history }) => [
      record.draft,
      record.answer,
      ...history.map(({ text }) => text),
    ]),
    ...pieces.flatMap(({ piece, history }) => [piece.draft, ...history.map(({ text }) => text)]),
  ].filter((text) => text !== undefined);
}

/** Typing only adds to a text, so one that was typed on is still there as the start of the later. */
const isIn = (texts, text) => texts.some((each) => each.startsWith(text));

function run(steps, seen) {
  const storage = new MemoryStorage();
  const tabs = [0, 1].map(() => ({ progress: progressIn(storage), events: [] }));
  let [acting, count, backup] = [undefined, 0, undefined];
  storage.onChange = (key) => tabs.forEach((tab) => tab !== acting && tab.events.push(key));
  /** Every text that has been in an editor, and those of them that storage has held. */
  const [written, stored] = [new Set(), new Set()];
  const inStorage = () => textsIn(progressIn(new MemoryStorage(Object.fromEntries(storage.data))));

  for (const { action, tab: index, isPiece, number } of steps) {
    const tab = (acting = tabs[index]);
    const { progress } = tab;
    const [notebook, id] = isPiece
      ? [piecesIn(progress.storage), "piece"]
      : [progress.notebook, "sample/newest"];
    const write = (text, why?) => {
      if (isPiece) notebook.write(id, text ?? "", why);
      else progress.write(ref, text, why);
      if (text) written.add(text);
    };
    const hear = (events) => events.forEach((key) => progress.storage.refresh(key));
    const fresh = () => `text${count++};`;
    const actions = {
      type: () => write(`${notebook.read(id).draft ?? ""}${fresh()}`),
      paste: () => write(fresh(), "paste"),
      solve: () =>
        progress.noteVerdict(ref, { text: progress.read(ref).draft ?? "", status: "solved", hintCount: 1 }),
      reset: () => write(undefined, "reset"),
      adopt: () => write(fresh(), "shared"),
      review: () => progress.startReview(ref),
      "reset pack": () => progress.resetPack("sample"),
      "bring back": () => notebook.history(id)[number] && write(notebook.history(id)[number].text, "history"),
      hint: () => progress.update(ref, { hints: number }),
      "hear one": () => hear(tab.events.splice(0, 1)),
      "hear all": () => hear(tab.events.splice(0)),
      "back up": () => (backup = writeBackup({ ...workIn(progress), packs: [], drafts: [] })),
      restore: () => backup && mergeWork(progress, readBackup("backup.json", Buffer.from(backup))),
      "fail soon": () => (storage.writesLeft = number),
      mend: () => (storage.writesLeft = Infinity),
      wait: () => {
        vi.setSystemTime(Date.now() + 10_000);
        progress.storage.save();
      },
      reload() {
        // Only what the page has said is not saved may go, and only if storage has never held it.
        const wasSaid = progress.storage.trouble.get() === "full";
        tabs[index] = { progress: progressIn(storage), events: [] };
        const left = tabs.flatMap((each) => textsIn(each.progress));
        for (const text of written)
          if (wasSaid && !stored.has(text) && !isIn(left, text)) written.delete(text);
        seen.unsavedReloads += Number(wasSaid);
      },
    };
    vi.setSystemTime(Date.now() + 100);
    actions[action]();

    const [onDisk, onPages] = [inStorage(), tabs.flatMap((each) => textsIn(each.progress))];
    for (const text of written) {
      if (isIn(onDisk, text)) stored.add(text);
      expect(isIn(stored.has(text) ? onDisk : onPages, text), `${text} after ${action}`).toBe(true);
    }
  }

  storage.writesLeft = Infinity;
  for (const { progress } of tabs) progress.storage.save();
  const atLast = inStorage();
  expect([...written].filter((text) => !isIn(atLast, text))).toEqual([]);
  for (const { why } of workIn(progressIn(storage)).puzzles.flatMap(({ history }) => history))
    seen.reasons.add(why);
  vi.clearAllTimers();
}

test("any text that was replaced can be reached again", () => {
  const seen = { reasons: new Set(), unsavedReloads: 0 };
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => run(steps, seen)),
    { seed: 23, numRuns: Number(process.env.COVARY_SEQUENCES ?? 500) },
  );
  expect([...seen.reasons].sort()).toEqual([
    "earlier",
    "history",
    "paste",
    "reset",
    "restore",
    "review",
    "shared",
    "solved",
    "tab",
  ]);
  expect(seen.unsavedReloads).toBeGreaterThan(20);
});
