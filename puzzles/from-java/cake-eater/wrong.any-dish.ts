// The result is right, but the parameter has been loosened on the way. `eat(3)`
// used to be refused by the compiler, and now it gets as far as throwing.
export abstract class Guest {
  protected readonly eaten: string[] = [];

  eat(dish: unknown): this {
    if (typeof dish !== "string" || !dish.endsWith("cake")) {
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
