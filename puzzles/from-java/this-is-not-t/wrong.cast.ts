// The cast hides the one objection that was protecting you. Follow `new
// LetterLabel().to("Ely").weighing(3)`: it compiles, and then it crashes, because
// letters have no `weighing`.
export abstract class Builder<T extends Builder<T>> {
  protected readonly lines: string[] = [];

  to(address: string): T {
    this.lines.push(`To: ${address}`);
    return this as unknown as T;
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

export class LetterLabel extends Builder<ParcelLabel> {
  firstClass(): LetterLabel {
    this.lines.push("First class");
    return this;
  }
}
