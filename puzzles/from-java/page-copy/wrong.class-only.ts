// Direct calls are safer now. But `restore` holds both of its arguments as plain
// `Page`s, and on a plain `Page`, `this` means any page at all.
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
export function restore(page: Page, saved: Page): void {
  page.load();
  page.copyFrom(saved);
}
