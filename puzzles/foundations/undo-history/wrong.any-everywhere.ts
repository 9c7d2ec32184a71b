// With `any`, a letter's history will save the number 42 and hand it back
// to be trimmed. Nothing ties what comes out to what went in.
export class UndoHistory {
  private readonly states;

  constructor(first: any) {
    this.states = [first];
  }

  save(state: any): void {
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
