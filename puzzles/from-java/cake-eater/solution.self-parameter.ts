export abstract class Guest<Self extends Guest<Self>> {
  protected readonly eaten: string[] = [];

  protected abstract self(): Self;

  eat(dish: string): Self {
    if (!dish.endsWith("cake")) {
      throw new Error(`${dish} is not on the menu`);
    }
    this.eaten.push(dish);
    return this.self();
  }
}

export class CakeEater extends Guest<CakeEater> {
  protected self(): CakeEater {
    return this;
  }

  boast(): string {
    return `Cakes eaten: ${this.eaten.length}`;
  }
}

export class Judge extends Guest<Judge> {
  protected self(): Judge {
    return this;
  }

  verdict(): string {
    return `First prize: ${this.eaten.at(-1) ?? "withheld"}`;
  }
}
