// This is safe, but a presenter may now use nothing except `renderList`. The real
// ones need the season and the total too, and are turned away.
import { ScrollingFragment } from "./library";
import type { BasketView, Grocery, ListView } from "./library";
import type { Presenter, Recipe, RecipeView } from "./library";

abstract class HomeFragment<Item, V extends ListView<Item>>
  extends ScrollingFragment
  implements ListView<Item>
{
  protected abstract format(item: Item): string;

  renderList(items: readonly Item[]): void {
    this.rows = items.map((item) => this.format(item));
  }

  open(present: Presenter<ListView<Item>>): void {
    present(this);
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

  showTotal(total: string): void {
    this.footer = total;
  }
}
