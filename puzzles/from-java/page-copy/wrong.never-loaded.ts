// The types are right, but `restore` now marks the page as open without loading it.
// Whatever else another team's `load` does is skipped.
export abstract class Page {
  state: "blank" | "open" = "blank";

  load(): this {
    this.state = "open";
    return this;
  }

  abstract readonly copyFrom: (other: this) => void;
}

export class SearchPage extends Page {
  terms: string[] = [];

  copyFrom = (other: this): void => {
    this.terms = [...other.terms];
  };
}

export class BasketPage extends Page {
  bottles: string[] = [];

  copyFrom = (other: this): void => {
    this.bottles = [...other.bottles];
  };
}

/** Reopens a page as the customer left it. */
export function restore<P extends Page>(page: P, saved: P): void {
  page.state = "open";
  page.copyFrom(saved);
}
