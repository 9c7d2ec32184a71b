// The call now fits, but what comes back is only an `Animal`. The finder promised a
// `T`, and this signature forgets which kind was asked for.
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
    return this.repository.findByTag(tag, this.kind);
  }
}
