export type Day = "Monday" | "Thursday";

export abstract class Waste {
  constructor(readonly grams: number) {}
}

export class Glass extends Waste {
  crush(): string {
    return `${this.grams} g of cullet`;
  }
}

export class Paper extends Waste {
  soak(): string {
    return `${this.grams} g of pulp`;
  }
}
