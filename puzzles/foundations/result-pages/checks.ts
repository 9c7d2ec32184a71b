import { assertEqual, runTest, typeTest } from "covary/checks";
import { menu, pageOf, type Page } from "./puzzle";

interface Film {
  year: number;
}

const films: Film[] = [{ year: 1927 }, { year: 1954 }, { year: 1982 }];

runTest("the menu lists the first two dishes", () => {
  assertEqual(menu, ["Dal", "Pho"]);
});

runTest("a search for films gives a `Page<Film>`", () => {
  const page: Page<Film> = pageOf(films, 1);
  const years: number[] = page.items.map((film) => film.year);
  assertEqual(years, [1982]);
  assertEqual(page.hasMore, false);
  assertEqual(pageOf(films, 0).hasMore, true);
});

typeTest("a page can hold anything else too", () => {
  function search<Thing>(found: Thing) {
    const page: Page<Thing> = pageOf([found], 0);
    const first: Thing = page.items[0];
  }
});

typeTest("a page of films cannot pass for a page of strings", () => {
  const page: Page<Film> = pageOf(films, 0);
  // @ts-expect-error
  const names: Page<string> = page;
});
