// The repository now promises only some animal, and the cast takes the rest on trust.
// It happens to be true of this register, but nothing holds the next repository to
// it.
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

  find(tag: string): T | undefined {
    return this.repository.findByTag(tag, this.kind) as T | undefined;
  }
}
