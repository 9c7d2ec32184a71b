// With a default, the constructor can be called with nothing, and so it is. Every
// blank choice comes out with nothing to choose from.
export abstract class Field<Self> {
  constructor(private readonly kind: new () => Self) {}

  /** The same question again, not yet answered. */
  blank(): Self {
    return new this.kind();
  }
}

export class Tickbox extends Field<Tickbox> {
  checked = false;

  constructor() {
    super(Tickbox);
  }
}

export class Choice<T> extends Field<Choice<T>> {
  picked: T | undefined;

  constructor(readonly options: readonly T[] = []) {
    super(Choice);
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  return new Choice(options);
}
