// The sandwiches come out right, but `T` may now be anything.
// `Builder<string>` compiles, and its chains end after one filling.
export abstract class Builder<T> {
  protected readonly fillings: string[] = [];

  protected abstract self(): T;

  add(filling: string): T {
    this.fillings.push(filling);
    return this.self();
  }

  ploughmans(): T {
    this.add("cheddar");
    return this.add("pickle");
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
