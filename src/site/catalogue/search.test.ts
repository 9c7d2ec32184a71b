import { beforeAll, expect, test } from "vitest";
import { renderPages } from "../../publish/render-pages";
import { puzzlesOf } from "../../pack/pack";
import { bundledPacks } from "../../testing/bundled-packs";
import { searchOver } from "./search";

let search;
beforeAll(async () => {
  search = await searchOver(bundledPacks.map((pack) => [pack, renderPages(pack).search]));
});

test.each([
  ["create instance of generic type", "create-instance"],
  ["generic type instances, creating", "create-instance"],
  ["deep readonly", "frozen-config"],
  ["deep raedonly", "frozen-config"],
  ["wildcard", "variance"],
  ["type erasure", "erasure"],
  ["room for another sli", "cake-eater"],
  ["TS2558", "inference"],
  ["Omit", "omit-from-union"],
  ["forwardRef", "keep-it-generic"],
  ["debounce", "debounced"],
  ["Object.keys", "typed-keys"],
  ["satisfies", "checked-config"],
  // The codes that TypeScript 7 gives, where the bundled compiler says TS2345.
  ["TS4104", "guest-list"],
  ["ts2739", "command-dispatch"],
  ["error TS2693: 'Widget' only refers to a type, but is being used as a value here.", "erasure"],
])("“%s” has %s among its first five", (query, id) => {
  expect(
    search(query)
      .slice(0, 5)
      .map((hit) => hit.id),
  ).toContain(id);
});

test.each([2322, 2345, 2339, 2741, 7053])("TS%i finds every puzzle that starts with it", (code) => {
  const starting = bundledPacks
    .flatMap(puzzlesOf)
    .filter(({ errors, keywords }) => errors.includes(code) || keywords?.includes(`TS${code}`));
  expect(starting.length).toBeGreaterThan(1);
  expect(search(`TS${code}`).map(({ id }) => id)).toEqual(
    expect.arrayContaining(starting.map(({ id }) => id)),
  );
});

test.each([
  ["infer", "infer"],
  ["inference", "inference"],
  ["inferred", "inference"],
  ["? extends", "variance"],
  ["Collection<?  super Dog>", "variance"],
  ["<?>", "variance"],
  ['User["name"]', "indexed-access"],
  ["string | number", "unions"],
  ["...args", "tuples"],
  ["genrics", "generic-functions"],
  ["infre", "infer"],
  ["condtional", "conditional-types"],
  ["gneric class", "generic-classes"],
])("“%s” leads with the concept %s and a puzzle on it", (query, concept) => {
  const hits = search(query);
  const first = bundledPacks.flatMap(puzzlesOf).find(({ id }) => id === hits.find((hit) => hit.pack).id);
  expect(hits.find((hit) => !hit.pack).id).toBe(concept);
  expect(first.concepts).toContain(concept);
});

test.each(["", "the", ".*", "zzzzzzzz", "TS9999"])("“%s” finds nothing", (query) => {
  expect(search(query)).toEqual([]);
});

test("a pack with no search texts is found by its titles, whatever their accents", async () => {
  const puzzles = [{ id: "menu", title: "Crème brûlée", concepts: [] }];
  const own = await searchOver([[{ id: "own", chapters: [{ title: "Desserts", puzzles }] }]]);
  expect(own("BRULEE creme")).toEqual([{ pack: "own", id: "menu" }]);
});
