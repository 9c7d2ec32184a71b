export abstract class Builder {
  protected readonly lines: string[] = [];

  to(address: string): this {
    this.lines.push(`To: ${address}`);
    return this;
  }

  build(): string {
    return this.lines.join(" / ");
  }
}

export class ParcelLabel extends Builder {
  weighing(kilos: number): this {
    this.lines.push(`${kilos} kg`);
    return this;
  }
}

export class LetterLabel extends Builder {
  firstClass(): this {
    this.lines.push("First class");
    return this;
  }
}
