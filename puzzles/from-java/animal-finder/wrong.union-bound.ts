// A call has to fit one overload, and "a dog or a wolf" fits neither: the compiler
// does not try the cases in turn. This bound also shuts out every species still to
// come.
import { Animal, Dog, Wolf, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag(tag: string, kind: Kind<Dog>): Dog | undefined;
  findByTag(tag: string, kind: Kind<Wolf>): Wolf | undefined;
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

export class Finder<T extends Dog | Wolf> {
  constructor(
    private readonly repository: Repository,
    private readonly kind: Kind<T>,
  ) {}

  find(tag: string): T | undefined {
    return this.repository.findByTag(tag, this.kind);
  }
}
