// This type admits any constructor, whatever it needs, yet `blank` still calls it
// with nothing. It compiles, and a blank choice has `undefined` for its options.
export abstract class Field<Self> {
  constructor(private readonly kind: new (...args: never[]) => Self) {}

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

  constructor(readonly options: readonly T[]) {
    super(Choice);
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  return new Choice(options);
}
