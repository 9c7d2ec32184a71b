// The crash has gone, but the mistake has not. Restoring a search from a basket
// still compiles, and now it quietly does nothing.
export abstract class Page {
  state: "blank" | "open" = "blank";

  load(): this {
    this.state = "open";
    return this;
  }

  abstract copyFrom(other: Page): void;
}

export class SearchPage extends Page {
  terms: string[] = [];

  copyFrom(other: Page): void {
    if (other instanceof SearchPage) this.terms = [...other.terms];
  }
}

export class BasketPage extends Page {
  bottles: string[] = [];

  copyFrom(other: Page): void {
    if (other instanceof BasketPage) this.bottles = [...other.bottles];
  }
}

/** Reopens a page as the customer left it. */
export function restore(page: Page, saved: Page): void {
  page.load();
  page.copyFrom(saved);
}
