// The cast is true, but `find` does not pass on what a test of two things has
// shown. You can do without it: test `instanceof kind` on the animal that you
// are about to return. See [when a cast is right](#/.concept/assertions).
import { Animal, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined {
    return this.animals.find(
      (animal) => animal.tag === tag && animal instanceof kind,
    ) as T | undefined;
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
