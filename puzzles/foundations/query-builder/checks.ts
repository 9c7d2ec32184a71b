import { assertEqual, runTest, typeTest } from "covary/checks";
import { walks } from "./library";
import { from, leaflet } from "./puzzle";

interface Tree {
  species: string;
  metres: number;
  planted: number | undefined;
}

const trees: Tree[] = [
  { species: "oak", metres: 21, planted: 1890 },
  { species: "yew", metres: 9, planted: undefined },
  { species: "ash", metres: 14, planted: 1975 },
];

runTest("the leaflet lists the dry walks, quickest first", () => {
  const lines: string[] = leaflet;
  assertEqual(lines, ["BEACON 1.5 h", "TOWPATH 3.0 h", "RIDGE 3.4 h"]);
});

runTest("columns add up, each with its own type", () => {
  type Listed = { species: string; tall: boolean; metres: number };
  const rows: Listed[] = from(trees)
    .select("species")
    .compute("tall", (tree) => tree.metres > 10)
    .where((tree) => tree.planted !== undefined)
    .select("metres")
    .sortBy("metres")
    .run();
  assertEqual(rows, [
    { species: "ash", tall: true, metres: 14 },
    { species: "oak", tall: true, metres: 21 },
  ]);
});

typeTest("a result has only the columns that were asked for", () => {
  const [row] = from(walks)
    .select("name")
    .compute("miles", (walk) => walk.km / 1.6)
    .run();
  // @ts-expect-error
  row.climb;
  // @ts-expect-error
  const text: string = row.miles;
  // @ts-expect-error
  const count: number = row.name;
});

typeTest("only a column of the table can be selected", () => {
  // @ts-expect-error
  from(walks).select("pubs");
});

typeTest("`sortBy` wants a column of numbers that is already there", () => {
  const query = from(trees).select("species").select("planted");
  query.select("metres").sortBy("metres");
  // @ts-expect-error
  query.sortBy("metres");
  // @ts-expect-error
  query.sortBy("species");
  // @ts-expect-error
  query.sortBy("planted");
  from(trees).compute("species", (tree) => tree.metres).sortBy("species");
  const worded = query.compute("metres", (tree) => `${tree.metres} m`);
  // @ts-expect-error
  worded.sortBy("metres");
});

typeTest("no two columns of a result have the same name", () => {
  const labelled = from(walks).compute("km", (walk) => `${walk.km} km`);
  // @ts-expect-error
  labelled.compute("km", (walk) => walk.km);
  // @ts-expect-error
  labelled.select("km");
  // @ts-expect-error
  from(walks).select("name").compute("name", (walk) => walk.name.length);
  // @ts-expect-error
  from(walks).select("name").select("name");
});

runTest("building on a query leaves it as it was", () => {
  const base = from(trees).select("metres");
  const numbered = base.compute("tag", (tree) => tree.species.length);
  const named = base.compute("tag", (tree) => tree.species);
  base.select("species");
  base.where((tree) => tree.metres < 10);
  const sorted = base.sortBy("metres");
  assertEqual(sorted.run(), [{ metres: 9 }, { metres: 14 }, { metres: 21 }]);
  assertEqual(numbered.run()[0], { metres: 21, tag: 3 });
  assertEqual(named.run()[0], { metres: 21, tag: "oak" });
  assertEqual(base.run(), [{ metres: 21 }, { metres: 9 }, { metres: 14 }]);
});
