import { Animal, type Canine, type Kind } from "./library";

export interface Repository {
  findByTag(tag: string): Animal | undefined;
}

export class Register implements Repository {
  constructor(private readonly animals: readonly Animal[]) {}

  findByTag(tag: string): Animal | undefined {
    return this.animals.find((animal) => animal.tag === tag);
  }
}

export class Finder<T extends Animal & Canine> {
  constructor(
    private readonly repository: Repository,
    private readonly kind: Kind<T>,
  ) {}

  find(tag: string): T | undefined {
    const animal = this.repository.findByTag(tag);
    return animal instanceof this.kind ? animal : undefined;
  }
}
