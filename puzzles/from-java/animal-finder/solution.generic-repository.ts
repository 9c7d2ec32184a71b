import { Animal, type Canine, type Kind } from "./library";

export interface Repository<T extends Animal> {
  findByTag(tag: string, kind: Kind<T>): T | undefined;
}

export class Register {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag<T extends Animal>(tag: string, kind: Kind<T>): T | undefined {
    for (const animal of this.animals) {
      if (animal.tag === tag && animal instanceof kind) return animal;
    }
    return undefined;
  }
}

export class Finder<T extends Animal & Canine> {
  constructor(
    private readonly repository: Repository<T>,
    private readonly kind: Kind<T>,
  ) {}

  find(tag: string): T | undefined {
    return this.repository.findByTag(tag, this.kind);
  }
}
