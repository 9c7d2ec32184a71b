// `push` now wants something that is both glass and paper, which looks safe. But
// either list passes for a `Waste[]`, and through that a newspaper goes straight in.
import { Glass, Paper, Waste, type Day } from "./library";

export class Container<T extends Waste> {
  private readonly items: T[] = [];

  readonly add = (item: T): void => {
    this.items.push(item);
  };

  contents(): T[] {
    return this.items;
  }

  weight(): number {
    return this.items.reduce((sum, item) => sum + item.grams, 0);
  }
}

export class Street {
  readonly bottleBank = new Container<Glass>();
  readonly paperBin = new Container<Paper>();

  dueOn(day: Day): Container<Glass> | Container<Paper> {
    return day === "Monday" ? this.bottleBank : this.paperBin;
  }
}
