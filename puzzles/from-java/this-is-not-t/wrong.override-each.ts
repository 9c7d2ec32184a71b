// Both chains work, because each label has a `to` of its own. The base class still
// forgets what it is building, so the next kind of label must write `to` again.
export abstract class Builder {
  protected readonly lines: string[] = [];

  to(address: string): Builder {
    this.lines.push(`To: ${address}`);
    return this;
  }

  build(): string {
    return this.lines.join(" / ");
  }
}

export class ParcelLabel extends Builder {
  override to(address: string): this {
    super.to(address);
    return this;
  }

  weighing(kilos: number): this {
    this.lines.push(`${kilos} kg`);
    return this;
  }
}

export class LetterLabel extends Builder {
  override to(address: string): this {
    super.to(address);
    return this;
  }

  firstClass(): this {
    this.lines.push("First class");
    return this;
  }
}
