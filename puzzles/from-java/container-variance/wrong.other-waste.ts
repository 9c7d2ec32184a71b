// Glass and paper are both refused, but the view still has an `add`. It is a method,
// so it is compared leniently, and any waste marked as sorted goes in either bin.
import { Glass, Paper, Waste, type Day } from "./library";

export interface Load<T extends Waste> {
  contents(): readonly T[];
  weight(): number;
}

interface Due extends Load<Waste> {
  add(item: Waste & { sorted: true }): void;
}

export class Container<T extends Waste> implements Load<T> {
  private readonly items: T[] = [];

  readonly add = (item: T): void => {
    this.items.push(item);
  };

  contents(): readonly T[] {
    return this.items;
  }

  weight(): number {
    return this.items.reduce((sum, item) => sum + item.grams, 0);
  }
}

export class Street {
  readonly bottleBank = new Container<Glass>();
  readonly paperBin = new Container<Paper>();

  dueOn(day: Day): Due {
    const due: Load<Waste> & { add(item: Waste): void } =
      day === "Monday" ? this.bottleBank : this.paperBin;
    return due;
  }
}
