// A new label has the right type and none of the lines written so far. The rest of
// the chain carries on with a blank, and the address is lost.
export abstract class Builder<T extends Builder<T>> {
  protected readonly lines: string[] = [];

  protected abstract self(): T;

  to(address: string): T {
    this.lines.push(`To: ${address}`);
    return this.self();
  }

  build(): string {
    return this.lines.join(" / ");
  }
}

export class ParcelLabel extends Builder<ParcelLabel> {
  protected self(): ParcelLabel {
    return new ParcelLabel();
  }

  weighing(kilos: number): ParcelLabel {
    this.lines.push(`${kilos} kg`);
    return this;
  }
}

export class LetterLabel extends Builder<LetterLabel> {
  protected self(): LetterLabel {
    return new LetterLabel();
  }

  firstClass(): LetterLabel {
    this.lines.push("First class");
    return this;
  }
}
