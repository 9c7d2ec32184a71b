// It is true that `to` returns a `Builder<T>`, but that is all the next call in the
// chain gets to know. A mere builder has no `weighing` and no `firstClass`.
export abstract class Builder<T extends Builder<T>> {
  protected readonly lines: string[] = [];

  to(address: string): Builder<T> {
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
