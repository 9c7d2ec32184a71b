// Close: the plain mismatch is refused. But `P` may be `SearchPage | BasketPage`,
// and then the two arguments can still differ. Nothing here makes the compiler test
// whether `page` can really take every `P`.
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

/** Reopens a page as the customer left it. */
export function restore<P extends Page>(page: P, saved: P): void {
  page.load();
  page.copyFrom(saved);
}
