// The types are right, but the menu has changed. Two dishes are turned down by name,
// and everything else gets eaten, cake or not.
export abstract class Guest {
  protected readonly eaten: string[] = [];

  eat(dish: string): this {
    if (dish === "flapjack" || dish === "scone") {
      throw new Error(`${dish} is not on the menu`);
    }
    this.eaten.push(dish);
    return this;
  }
}

export class CakeEater extends Guest {
  boast(): string {
    return `Cakes eaten: ${this.eaten.length}`;
  }
}

export class Judge extends Guest {
  verdict(): string {
    return `First prize: ${this.eaten.at(-1) ?? "withheld"}`;
  }
}
