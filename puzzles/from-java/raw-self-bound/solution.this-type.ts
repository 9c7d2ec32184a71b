export abstract class Builder {
  protected readonly fillings: string[] = [];

  add(filling: string): this {
    this.fillings.push(filling);
    return this;
  }

  ploughmans(): this {
    return this.add("cheddar").add("pickle");
  }
}

export class Toastie extends Builder {
  grill(): string {
    return `Toasted: ${this.fillings.join(", ")}`;
  }
}

export class Wrap extends Builder {
  roll(): string {
    return `Rolled: ${this.fillings.join(", ")}`;
  }
}
