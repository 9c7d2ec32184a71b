// This refuses one mixture by name. A list that mixes any other kinds of page gets
// through as before, because `copyFrom` is still compared leniently.
export abstract class Page {
  state: "blank" | "open" = "blank";

  load(): this {
    this.state = "open";
    return this;
  }

  abstract copyFrom(other: this): void;
}

export class SearchPage extends Page {
  terms: string[] = [];

  copyFrom(other: SearchPage): void {
    this.terms = [...other.terms];
  }
}

export class BasketPage extends Page {
  bottles: string[] = [];

  copyFrom(other: BasketPage): void {
    this.bottles = [...other.bottles];
  }
}

type Unmixed<P> = SearchPage | BasketPage extends P ? never : unknown;

/** Reopens a page as the customer left it. */
export function restore<P extends Page>(
  page: P,
  saved: NoInfer<P> & Unmixed<P>,
): void {
  page.load();
  page.copyFrom(saved);
}
