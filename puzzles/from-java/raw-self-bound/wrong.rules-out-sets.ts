// This shuts out sets by their `size`, and lets in anything else that has an
// `add`. Having one of its steps does not make something a builder.
export abstract class Builder<
  T extends { add(filling: string): T; size?: never },
> {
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
