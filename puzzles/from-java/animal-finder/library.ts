export abstract class Animal {
  constructor(readonly tag: string) {}
}

/** A class of animal, such as `Dog` itself. */
export type Kind<T extends Animal> = new (tag: string) => T;

export interface Canine {
  call(): string;
}

export class Dog extends Animal implements Canine {
  tricks = ["sit"];

  call(): string {
    return "woof";
  }
}

export class Wolf extends Animal implements Canine {
  territory = "north wood";

  call(): string {
    return "awoo";
  }
}
