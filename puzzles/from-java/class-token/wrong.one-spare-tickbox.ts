// Every guest is handed the same spare tickbox. When one of them ticks it, it
// is ticked for all the rest.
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
    super(() => spare);
  }
}

const spare: Tickbox = new Tickbox();

export class Choice<T> extends Field<Choice<T>> {
  picked: T | undefined;

  constructor(readonly options: readonly T[]) {
    super(() => new Choice(options));
  }
}

export function choiceOf<T>(options: readonly T[]): Choice<T> {
  return new Choice(options);
}
