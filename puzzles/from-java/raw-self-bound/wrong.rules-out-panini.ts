// This shuts out whatever has a `press`, and lets in a sandwich with any other
// extra. The bound has to say that a step on a `T` gives a `T` back.
export abstract class Builder<
  T extends (Toastie | Wrap) & { press?: never },
> {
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
