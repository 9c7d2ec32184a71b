// That slip did need mending. But `Builder` is checked once, for every subclass that
// anyone could write, and the next one may make the same slip.
export abstract class Builder<T extends Builder<T>> {
  protected readonly lines: string[] = [];

  to(address: string): T {
    this.lines.push(`To: ${address}`);
    return this;
  }

  build(): string {
    return this.lines.join(" / ");
  }
}

export class ParcelLabel extends Builder<ParcelLabel> {
  weighing(kilos: number): ParcelLabel {
    this.lines.push(`${kilos} kg`);
    return this;
  }
}

export class LetterLabel extends Builder<LetterLabel> {
  firstClass(): LetterLabel {
    this.lines.push("First class");
    return this;
  }
}
