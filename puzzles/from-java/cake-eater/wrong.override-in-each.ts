// This mends the two sorts of guest who are here already. The next sort to
// extend `Guest` will still come back from `eat` as a plain `Guest`.
export abstract class Guest {
  protected readonly eaten: string[] = [];

  eat(dish: string): Guest {
    if (!dish.endsWith("cake")) {
      throw new Error(`${dish} is not on the menu`);
    }
    this.eaten.push(dish);
    return this;
  }
}

export class CakeEater extends Guest {
  override eat(dish: string): CakeEater {
    super.eat(dish);
    return this;
  }

  boast(): string {
    return `Cakes eaten: ${this.eaten.length}`;
  }
}

export class Judge extends Guest {
  override eat(dish: string): Judge {
    super.eat(dish);
    return this;
  }

  verdict(): string {
    return `First prize: ${this.eaten.at(-1) ?? "withheld"}`;
  }
}
