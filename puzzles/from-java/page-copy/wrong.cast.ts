// Now the subclasses agree with `Page`, by claiming that whatever they are given is
// the right kind. The cast tests nothing: a search restored from a basket still
// compiles, and still crashes.
export abstract class Page {
  state: "blank" | "open" = "blank";

  load(): Page {
    this.state = "open";
    return this;
  }

  abstract copyFrom(other: Page): void;
}

export class SearchPage extends Page {
  terms: string[] = [];

  copyFrom(other: Page): void {
    this.terms = [...(other as SearchPage).terms];
  }
}

export class BasketPage extends Page {
  bottles: string[] = [];

  copyFrom(other: Page): void {
    this.bottles = [...(other as BasketPage).bottles];
  }
}

/** Reopens a page as the customer left it. */
export function restore(page: Page, saved: Page): void {
  page.load();
  page.copyFrom(saved);
}
