// Everything in this file agrees, because nothing promises much any more. Whoever
// asks a dog finder for a dog cannot get at its tricks.
import { Animal, Dog, Wolf, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag(tag: string, kind: Kind<Animal>): Animal | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag(tag: string, kind: Kind<Animal>): Animal | undefined {
    for (const animal of this.animals) {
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

  find(tag: string): Animal | undefined {
    return this.repository.findByTag(tag, this.kind);
  }
}
