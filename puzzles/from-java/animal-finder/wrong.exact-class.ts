// Comparing constructors finds only animals of that very class. A breed of dog is
// still a dog, and `instanceof` alone would have said so.
import { Animal, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined {
    for (const animal of this.animals) {
      if (animal.constructor !== kind) continue;
      if (animal.tag === tag && animal instanceof kind) return animal;
    }
    return undefined;
  }
}

export class Finder<T extends Animal & Canine> {
  constructor(
    private readonly repository: Repository,
    private readonly kind: Kind<T>,
  ) {}

  find(tag: string): T | undefined {
    return this.repository.findByTag(tag, this.kind);
  }
}
