import { expect, test } from "vitest";
import { progressIn } from "../testing/storage";
import { isDue } from "./review";

const DAY = 86_400_000;
const ref = { pack: "sample", puzzle: "newest" };

function solve(progress, text) {
  progress.write(ref, text);
  progress.noteVerdict(ref, { text, status: "solved", hintCount: 3 });
}

test.each([
  [{ hints: 2 }, false],
  [{ hints: 3 }, true],
  [{ hints: 3, skippedHints: 2 }, false],
  [{ sawSolutions: true }, true],
])("solved after %j, it is offered again days later: %s", (help, isOffered) => {
  const progress = progressIn();
  progress.update(ref, help);
  solve(progress, "first");
  expect([DAY, 4 * DAY].map((wait) => isDue(progress.read(ref), Date.now() + wait))).toEqual([
    false,
    isOffered,
  ]);
});

test("a review starts from the starter, stays solved, and keeps the old answer beside the new", () => {
  const progress = progressIn();
  progress.update(ref, { hints: 3 });
  solve(progress, "first");
  progress.startReview(ref);
  const reviewing = progress.read(ref);
  expect([
    reviewing.draft,
    progress.standing("sample", "newest"),
    isDue(reviewing, Date.now() + 5 * DAY),
  ]).toEqual([undefined, "solved", false]);
  solve(progress, "second");
  const { answer, isReviewing, reviewAt } = progress.read(ref);
  expect([answer, isReviewing, reviewAt]).toEqual(["second", undefined, undefined]);
  expect(progress.notebook.history("sample/newest").map(({ text }) => text)).toEqual(["second", "first"]);
});
