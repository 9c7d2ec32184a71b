// `add` is out of reach, but `contents` hands the crew the very array that the
// container uses. They can `push` a newspaper straight into the bottle bank.
import { Glass, Paper, Waste, type Day } from "./library";

export interface Load<T extends Waste> {
  contents(): T[];
  weight(): number;
}

export class Container<T extends Waste> implements Load<T> {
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

  dueOn(day: Day): Load<Waste> {
    return day === "Monday" ? this.bottleBank : this.paperBin;
  }
}
