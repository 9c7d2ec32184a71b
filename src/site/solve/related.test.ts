import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { puzzlesOf } from "../../pack/pack";
import { bundledPacks } from "../../testing/bundled-packs";
import { relatedTo } from "./related";

const packOf = (id, puzzles) => ({
  id,
  chapters: [
    {
      puzzles: Object.entries(puzzles).map(([name, concepts]) => ({
        id: name,
        difficulty: "easy",
        concepts,
      })),
    },
  ],
});
const home = packOf("home", {
  from: ["a", "b"],
  far: ["c", "b"],
  twin: ["a", "b"],
  near: ["a"],
  none: ["c"],
});
const away = packOf("away", { abroad: ["c", "b"] });
const idsIn = (packs, solved) =>
  relatedTo({ pack: home, puzzle: puzzlesOf(home)[0] }, packs, (_pack, id) => id === solved).map(
    ({ puzzle }) => puzzle.id,
  );

test("the closest come first, solved ones last, and another pack gets a place", () => {
  expect(idsIn([home])).toEqual(["twin", "near", "far"]);
  expect(idsIn([home], "twin")).toEqual(["near", "far", "twin"]);
  expect(idsIn([home, away])).toEqual(["twin", "near", "abroad"]);
});

test("the bundled packs share one vocabulary, in which every puzzle has a relation", () => {
  const packs = bundledPacks;
  const manual = readFileSync("docs/pack-format.md", "utf8").split("## Concepts")[1];
  for (const pack of packs) {
    for (const puzzle of puzzlesOf(pack)) {
      for (const concept of puzzle.concepts) expect(manual).toContain(`\`${concept}\``);
      expect(
        relatedTo({ pack, puzzle }, packs, () => false),
        puzzle.id,
      ).not.toEqual([]);
    }
  }
});
