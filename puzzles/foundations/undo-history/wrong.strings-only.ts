// That is honest, and it mends the letter. But a drawing needs undoing too,
// and this history holds only strings.
export class UndoHistory {
  private readonly states;

  constructor(first: string) {
    this.states = [first];
  }

  save(state: string): void {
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
