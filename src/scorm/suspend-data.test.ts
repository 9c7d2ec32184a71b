import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { decodeSuspended, encodeSuspended, SUSPEND_LENGTH } from "./suspend-data";

const saved = (puzzle, draft) => ({ puzzle, record: { draft, hints: 1, edited: 5 }, history: [] });
const attemptId = "k3x9";
const ids = (count) => Array.from({ length: count }, (_, n) => `énigme-${n}`);

test("the sample of version 1 opens whole, even after the puzzles have changed places", () => {
  expect(
    decodeSuspended(
      ["new", "kennel", "newest"],
      "1.fx40ne.1.H4sIAAAAAAACA4uOVspOzctLzVHSqVZKKUpMK1GyUtLXV8hLPLy-LFVJRykjM6-kWMnKUEcpNSWzJDVFycq0NjYWAPA-ghg3AAAA",
    ),
  ).toEqual({
    solved: new Set(["newest"]),
    records: [saved("kennel", "// naïve")],
  });
});

test("the sample of version 2 opens whole", () => {
  expect(
    decodeSuspended(
      ["kennel", "newest"],
      "2.k3x9.fx40ne.1.H4sIAAAAAAACA4uOVspOzctLzVHSqVZKKUpMK1GyUtLXV8hLPLy-LFVJRykjM6-kWMnKUEcpNSWzJDVFycq0NjYWAPA-ghg3AAAA",
    ),
  ).toEqual({ attemptId: "k3x9", solved: new Set(["newest"]), records: [saved("kennel", "// naïve")] });
});

test.each([3, 680, 700, 2000])("%i solved puzzles always fit, and code only when there is room", (count) => {
  const puzzles = ids(count + 1);
  const solved = new Set(puzzles.slice(1));
  const records = [saved(puzzles[1], randomBytes(9_000).toString("hex")), saved(puzzles[0], "// short")];
  const text = encodeSuspended(puzzles, { attemptId, solved, records });
  expect(text).toMatch(new RegExp(`^[!-~]{1,${SUSPEND_LENGTH}}$`));
  expect(decodeSuspended(puzzles, text)).toEqual({
    attemptId,
    solved,
    records: count === 680 ? [] : records.slice(1),
  });
});

test("text that was cut short keeps its marks", () => {
  const puzzles = ids(2);
  const text = encodeSuspended(puzzles, {
    attemptId,
    solved: new Set(puzzles),
    records: [saved(puzzles[0], "x")],
  });
  expect(decodeSuspended(puzzles, text.slice(0, -20))).toEqual({
    attemptId,
    solved: new Set(puzzles),
    records: [],
  });
});
