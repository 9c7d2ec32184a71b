// A cast is your word, and the compiler takes it unchecked. It also helps
// only this line: every other caller of `undo` would need one too.
export class UndoHistory {
  private readonly states;

  constructor(first: unknown) {
    this.states = [first];
  }

  save(state: unknown): void {
    this.states.push(state);
  }

  undo() {
    if (this.states.length > 1) this.states.pop();
    return this.states[this.states.length - 1];
  }
}

const letter = new UndoHistory("Dear Sir, ");
letter.save("Dear Sir, how dare you");
export const restored = (letter.undo() as string).trim();
