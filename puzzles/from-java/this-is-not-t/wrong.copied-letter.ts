// The chain prints the right text, but it changes builders on the way. Whoever
// holds the original label never sees it go first class.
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
  firstClass(): LetterLabel {
    const copy = new LetterLabel();
    copy.lines.push(...this.lines, "First class");
    return copy;
  }
}
