// With an empty method for everything, each fragment claims to meet needs that
// it cannot. A presenter may show a total among the recipes, and nothing will
// appear.
import { ScrollingFragment } from "./library";
import type { BasketView, Grocery, ListView } from "./library";
import type { Presenter, Recipe, RecipeView } from "./library";

abstract class HomeFragment<Item>
  extends ScrollingFragment
  implements ListView<Item>
{
  protected abstract format(item: Item): string;

  renderList(items: readonly Item[]): void {
    this.rows = items.map((item) => this.format(item));
  }

  showSeason(season: string): void {}

  showTotal(total: string): void {}

  open(present: Presenter<this>): void {
    present(this);
  }
}

export class RecipeFragment
  extends HomeFragment<Recipe>
  implements RecipeView
{
  protected format(recipe: Recipe): string {
    return `${recipe.title}, ${recipe.minutes} min`;
  }

  showSeason(season: string): void {
    this.header = `Good in ${season}`;
  }
}

export class BasketFragment
  extends HomeFragment<Grocery>
  implements BasketView
{
  protected format(grocery: Grocery): string {
    return `${grocery.grams} g ${grocery.name}`;
  }

  showTotal(total: string): void {
    this.footer = total;
  }
}
