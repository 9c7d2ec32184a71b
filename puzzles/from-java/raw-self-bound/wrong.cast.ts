// With no bound, nothing says that a `T` has an `add`, and the cast
// only asserts it. A `Builder<string>` would compile, and crash on
// reaching the pickle.
export abstract class Builder<T> {
  protected readonly fillings: string[] = [];

  protected abstract self(): T;

  add(filling: string): T {
    this.fillings.push(filling);
    return this.self();
  }

  ploughmans(): T {
    return (this.add("cheddar") as Builder<T>).add("pickle");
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
