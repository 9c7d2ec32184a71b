// `Readonly` stops anyone from replacing `add`. It does not stop them calling it.
import { Glass, Paper, Waste, type Day } from "./library";

export class Container<T extends Waste> {
  private readonly items: T[] = [];

  add(item: T): void {
    this.items.push(item);
  }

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

  dueOn(day: Day): Readonly<Container<Waste>> {
    return day === "Monday" ? this.bottleBank : this.paperBin;
  }
}
