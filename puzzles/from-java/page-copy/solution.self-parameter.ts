export abstract class Page<Self extends Page<Self>> {
  state: "blank" | "open" = "blank";

  load(): this {
    this.state = "open";
    return this;
  }

  abstract readonly copyFrom: (other: Self) => void;
}

export class SearchPage extends Page<SearchPage> {
  terms: string[] = [];

  copyFrom = (other: SearchPage): void => {
    this.terms = [...other.terms];
  };
}

export class BasketPage extends Page<BasketPage> {
  bottles: string[] = [];

  copyFrom = (other: BasketPage): void => {
    this.bottles = [...other.bottles];
  };
}

/** Reopens a page as the customer left it. */
export function restore<P extends Page<P>>(page: P, saved: P): void {
  page.load();
  page.copyFrom(saved);
}
