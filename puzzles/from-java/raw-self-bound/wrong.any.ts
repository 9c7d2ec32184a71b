// This is the nearest thing to Java's raw type, and it has the same
// flaw. The first `add` returns a `T`, the second returns `any`, and
// nobody checks that the chain ends with the type it began with.
export abstract class Builder<T extends Builder<any>> {
  protected readonly fillings: string[] = [];

  protected abstract self(): T;

  add(filling: string): T {
    this.fillings.push(filling);
    return this.self();
  }

  ploughmans(): T {
    return this.add("cheddar").add("pickle");
  }
}

export class Toastie extends Builder<Toastie> {
  protected self(): Toastie {
    return this;
  }

  grill(): string {
    return `Toasted: ${this.fillings.join(", ")}`;
  }
}

export class Wrap extends Builder<Wrap> {
  protected self(): Wrap {
    return this;
  }

  roll(): string {
    return `Rolled: ${this.fillings.join(", ")}`;
  }
}
