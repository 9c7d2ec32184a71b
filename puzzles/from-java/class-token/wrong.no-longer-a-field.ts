// Choices work, but by leaving the family. A form that looks for its
// fields with `instanceof Field` will miss them.
export abstract class Field<Self> {
  constructor(private readonly make: () => Self) {}

  /** The same question again, not yet answered. */
  blank(): Self {
    return this.make();
  }
}

export class Tickbox extends Field<Tickbox> {
  checked = false;

  constructor() {
    super(() => new Tickbox());
  }
}

export class Choice<T> {
  picked: T | undefined;

  constructor(readonly options: readonly T[]) {}

  blank(): Choice<T> {
    return new Choice(this.options);
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  return new Choice(options);
}
