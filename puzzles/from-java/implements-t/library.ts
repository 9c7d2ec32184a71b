/** The toolkit's base class: what is on the screen. */
export class ScrollingFragment {
  header = "";
  rows: string[] = [];
  footer = "";
}

export interface ListView<Item> {
  renderList: (items: readonly Item[]) => void;
}

export interface Recipe {
  title: string;
  minutes: number;
}

export interface RecipeView extends ListView<Recipe> {
  showSeason: (season: string) => void;
}

export interface Grocery {
  name: string;
  grams: number;
}

export interface BasketView extends ListView<Grocery> {
  showTotal: (total: string) => void;
}

/** A presenter is handed a view and tells it what to show. */
export type Presenter<View> = (view: View) => void;
