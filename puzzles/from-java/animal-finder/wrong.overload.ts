// Callers see the overload, but the body is checked only against the looser
// signature under it. You can do without that: `instanceof kind` proves that
// the animal is a `T`, so one generic signature will do. See [when overloads
// are right](#/.concept/overloads).
import { Animal, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined;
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
