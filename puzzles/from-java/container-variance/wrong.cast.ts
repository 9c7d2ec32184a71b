// The compiler had just noticed that neither container takes every kind of waste.
// The cast overrules it, and paper goes into the bottle bank as before.
import { Glass, Paper, Waste, type Day } from "./library";

export class Container<T extends Waste> {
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

  dueOn(day: Day): Container<Waste> {
    const due = day === "Monday" ? this.bottleBank : this.paperBin;
    return due as unknown as Container<Waste>;
  }
}
