// The caller still picks `T`. A cake eater can now be stored as a `Judge` after one
// bite, and the program will crash when it asks for the verdict.
export abstract class Guest {
  protected readonly eaten: string[] = [];

  eat<T extends Guest>(dish: string): T {
    if (!dish.endsWith("cake")) {
      throw new Error(`${dish} is not on the menu`);
    }
    this.eaten.push(dish);
    return this as unknown as T;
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
