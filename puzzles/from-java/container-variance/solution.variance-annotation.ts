import { Glass, Paper, Waste, type Day } from "./library";

export class Container<in out T extends Waste> {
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

  dueOn(day: Day): Omit<Container<Waste>, "add"> {
    return day === "Monday" ? this.bottleBank : this.paperBin;
  }
}
