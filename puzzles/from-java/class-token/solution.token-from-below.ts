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

  constructor(
    kind: new () => Choice<T>,
    readonly options: readonly T[],
  ) {
    super(kind);
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  class ThisChoice extends Choice<T> {
    constructor() {
      super(ThisChoice, options);
    }
  }
  return new ThisChoice();
}
