// `in out` is consulted when one `Page<…>` is compared with another. Here a
// `SearchPage` is compared with `Page<SearchPage | BasketPage>` member by
// member, and `copyFrom` is treated as leniently as before.
export abstract class Page<in out Self extends Page<Self>> {
  state: "blank" | "open" = "blank";

  load(): this {
    this.state = "open";
    return this;
  }

  abstract copyFrom(other: Self): void;
}

export class SearchPage extends Page<SearchPage> {
  terms: string[] = [];

  copyFrom(other: SearchPage): void {
    this.terms = [...other.terms];
  }
}

export class BasketPage extends Page<BasketPage> {
  bottles: string[] = [];

  copyFrom(other: BasketPage): void {
    this.bottles = [...other.bottles];
  }
}

/** Reopens a page as the customer left it. */
export function restore<P extends Page<P>>(page: P, saved: P): void {
  page.load();
  page.copyFrom(saved);
}
