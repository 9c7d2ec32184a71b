import { assertEqual, runTest, typeTest } from "covary/checks";
import type { BasketView, Grocery, ListView, Recipe, RecipeView } from "./library";
import { BasketFragment, RecipeFragment } from "./puzzle";

runTest("the recipe fragment shows recipes and the season", () => {
  const fragment = new RecipeFragment();
  fragment.open((view: RecipeView) => {
    view.renderList([{ title: "Leek soup", minutes: 35 }]);
    view.showSeason("winter");
  });
  assertEqual(fragment.rows, ["Leek soup, 35 min"]);
  assertEqual(fragment.header, "Good in winter");
});

runTest("the basket shows groceries, with the total in its footer", () => {
  const fragment = new BasketFragment();
  fragment.open((view: BasketView) => {
    view.renderList([{ name: "butter", grams: 250 }]);
    view.showTotal("£2.10");
  });
  assertEqual(fragment.rows, ["250 g butter"]);
  assertEqual(fragment.footer, "£2.10");
  fragment.open((view: BasketView) => view.showTotal("£3.45"));
  assertEqual(fragment.footer, "£3.45");
});

runTest("a presenter that needs only the list is welcome", () => {
  const fragment = new BasketFragment();
  fragment.open((view: ListView<Grocery>) => {
    view.renderList([{ name: "flour", grams: 500 }]);
  });
  assertEqual(fragment.rows, ["500 g flour"]);
});

typeTest("a presenter of the wrong items is refused", () => {
  // @ts-expect-error
  new RecipeFragment().open((view: ListView<Grocery>) => {});
  // @ts-expect-error
  new BasketFragment().open((view: ListView<Recipe>) => {});
});

typeTest("so is one that needs a method the fragment lacks", () => {
  interface StarredView extends RecipeView {
    showStars: (stars: number) => void;
  }
  // @ts-expect-error
  new RecipeFragment().open((view: StarredView) => view.showStars(5));
  // @ts-expect-error
  new BasketFragment().open((view: BasketView & { pay: () => void }) => view.pay());
});

typeTest("recipes have no total, and a basket has no season", () => {
  // @ts-expect-error
  new RecipeFragment().open((view: Pick<BasketView, "showTotal">) => {});
  // @ts-expect-error
  new BasketFragment().open((view: Pick<RecipeView, "showSeason">) => {});
});
