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
