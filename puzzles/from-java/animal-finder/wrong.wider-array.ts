// No `as` is in sight, but `found` and `anything` are one array, so any animal
// goes in and a `T` comes out. Let the repository say which kind it returns.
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
    const found: T[] = [];
    const anything: unknown[] = found;
    anything.push(this.repository.findByTag(tag, this.kind));
    return found[0];
  }
}
