// The file compiles, and the basket still has no `showTotal`. With the cast,
// nobody checks any fragment against its view, and the presenter is the first to
// find out.
import { ScrollingFragment } from "./library";
import type { BasketView, Grocery, ListView } from "./library";
import type { Presenter, Recipe, RecipeView } from "./library";

abstract class HomeFragment<Item, V extends ListView<Item>>
  extends ScrollingFragment
{
  protected abstract format(item: Item): string;

  renderList(items: readonly Item[]): void {
    this.rows = items.map((item) => this.format(item));
  }

  open(present: Presenter<V>): void {
    present(this as unknown as V);
  }
}

export class RecipeFragment extends HomeFragment<Recipe, RecipeView> {
  protected format(recipe: Recipe): string {
    return `${recipe.title}, ${recipe.minutes} min`;
  }

  showSeason(season: string): void {
    this.header = `Good in ${season}`;
  }
}

export class BasketFragment extends HomeFragment<Grocery, BasketView> {
  protected format(grocery: Grocery): string {
    return `${grocery.grams} g ${grocery.name}`;
  }
}
