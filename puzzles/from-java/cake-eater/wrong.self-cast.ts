// This is the usual Java idiom, and it runs on trust. Nothing stops someone writing
// `class Impostor extends Guest<Judge>`, and then the cast is a lie.
export abstract class Guest<Self extends Guest<Self>> {
  protected readonly eaten: string[] = [];

  eat(dish: string): Self {
    if (!dish.endsWith("cake")) {
      throw new Error(`${dish} is not on the menu`);
    }
    this.eaten.push(dish);
    return this as unknown as Self;
  }
}

export class CakeEater extends Guest<CakeEater> {
  boast(): string {
    return `Cakes eaten: ${this.eaten.length}`;
  }
}

export class Judge extends Guest<Judge> {
  verdict(): string {
    return `First prize: ${this.eaten.at(-1) ?? "withheld"}`;
  }
}
