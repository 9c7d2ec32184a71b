export abstract class Field<Self, Args extends unknown[] = []> {
  constructor(
    private readonly kind: new (...args: Args) => Self,
    private readonly args: Args,
  ) {}

  /** The same question again, not yet answered. */
  blank(): Self {
    return new this.kind(...this.args);
  }
}

export class Tickbox extends Field<Tickbox> {
  checked = false;

  constructor() {
    super(Tickbox, []);
  }
}

export class Choice<T> extends Field<Choice<T>, [readonly T[]]> {
  picked: T | undefined;

  constructor(readonly options: readonly T[]) {
    super(Choice<T>, [options]);
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  return new Choice(options);
}
