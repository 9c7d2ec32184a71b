// `save<T>` declares a second `T`, chosen afresh at each call, which hides
// the one that belongs to the class. Let `save` use the `T` that is already
// there.
export class UndoHistory<T> {
  private readonly states;

  constructor(first: T) {
    this.states = [first];
  }

  save<T>(state: T): void {
    this.states.push(state);
  }

  undo() {
    if (this.states.length > 1) this.states.pop();
    return this.states[this.states.length - 1];
  }
}

const letter = new UndoHistory("Dear Sir, ");
letter.save("Dear Sir, how dare you");
export const restored = letter.undo().trim();
