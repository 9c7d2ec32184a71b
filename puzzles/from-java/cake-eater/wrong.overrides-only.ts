// The chains compile, but these overrides replace the real `eat`: nothing is
// recorded, and nothing is turned down.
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
    return this;
  }

  boast(): string {
    return `Cakes eaten: ${this.eaten.length}`;
  }
}

export class Judge extends Guest {
  override eat(dish: string): Judge {
    return this;
  }

  verdict(): string {
    return `First prize: ${this.eaten.at(-1) ?? "withheld"}`;
  }
}
