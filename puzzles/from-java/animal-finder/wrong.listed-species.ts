// This bound describes the three species that you have met so far. The next canine
// to arrive would have you editing it again.
import { Animal, type Kind } from "./library";

export interface Repository {
  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined {
    for (const animal of this.animals) {
      if (animal.tag === tag && animal instanceof kind) return animal;
    }
    return undefined;
  }
}

type Known = { tricks: string[] } | { territory: string } | { nocturnal: boolean };

export class Finder<T extends Animal & Known> {
  constructor(
    private readonly repository: Repository,
    private readonly kind: Kind<T>,
  ) {}

  find(tag: string): T | undefined {
    return this.repository.findByTag(tag, this.kind);
  }
}
