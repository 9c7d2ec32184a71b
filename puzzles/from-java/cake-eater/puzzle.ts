export abstract class Guest {
  protected readonly eaten: string[] = [];

  eat<T extends Guest>(dish: string): T {
    if (!dish.endsWith("cake")) {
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
