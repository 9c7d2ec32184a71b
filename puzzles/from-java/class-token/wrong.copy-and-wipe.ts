// This copies the whole field, and then wipes the two answers that it knows by
// name. Whatever else a field holds, now or later, goes to the next guest.
// Build the blank from the options alone.
export abstract class Field<Self extends object> {
  constructor(private readonly kind: new () => Self) {}

  /** The same question again, not yet answered. */
  blank(): Self {
    const unanswered = { picked: undefined, checked: false };
    return Object.assign(new this.kind(), this, unanswered);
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
