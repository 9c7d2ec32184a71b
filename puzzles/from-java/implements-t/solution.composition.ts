import { ScrollingFragment } from "./library";
import type { BasketView, Grocery, ListView } from "./library";
import type { Presenter, Recipe, RecipeView } from "./library";

abstract class HomeFragment<Item, V extends ListView<Item>>
  extends ScrollingFragment
{
  protected abstract readonly view: V;
  protected abstract format(item: Item): string;

  protected renderList(items: readonly Item[]): void {
    this.rows = items.map((item) => this.format(item));
  }

  open(present: Presenter<V>): void {
    present(this.view);
  }
}

export class RecipeFragment extends HomeFragment<Recipe, RecipeView> {
  protected readonly view: RecipeView = {
    renderList: (recipes) => this.renderList(recipes),
    showSeason: (season) => {
      this.header = `Good in ${season}`;
    },
  };

  protected format(recipe: Recipe): string {
    return `${recipe.title}, ${recipe.minutes} min`;
  }
}

export class BasketFragment extends HomeFragment<Grocery, BasketView> {
  protected readonly view: BasketView = {
    renderList: (groceries) => this.renderList(groceries),
    showTotal: (total) => {
      this.footer = total;
    },
  };

  protected format(grocery: Grocery): string {
    return `${grocery.grams} g ${grocery.name}`;
  }
}
