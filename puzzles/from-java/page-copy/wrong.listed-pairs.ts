// This refuses the mixed pairs by listing the good ones, so every new kind of page
// means another edit to `restore`. Say once that the two must match.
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

  copyFrom(other: this): void {
    this.terms = [...other.terms];
  }
}

export class BasketPage extends Page {
  bottles: string[] = [];

  copyFrom(other: this): void {
    this.bottles = [...other.bottles];
  }
}

type Pair = [SearchPage, SearchPage] | [BasketPage, BasketPage];

/** Reopens a page as the customer left it. */
export function restore(...pair: Pair): void {
  const page: Page = pair[0];
  page.load();
  page.copyFrom(pair[1]);
}
