// The compiler compares a method's parameters loosely, so `loose.show` takes any
// list view and hands it to a presenter that wants a `V`. It is a cast by another
// road: the next fragment can leave out a method, and nothing will object.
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
    const loose: { show(view: ListView<Item>): void } = { show: present };
    loose.show(this);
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
