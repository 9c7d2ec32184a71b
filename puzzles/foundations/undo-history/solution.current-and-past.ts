export class UndoHistory<State> {
  private readonly past: State[] = [];

  constructor(private current: State) {}

  save(state: State): void {
    this.past.push(this.current);
    this.current = state;
  }

  undo(): State {
    if (this.past.length > 0) this.current = this.past.splice(-1)[0];
    return this.current;
  }
}

const letter = new UndoHistory("Dear Sir, ");
letter.save("Dear Sir, how dare you");
export const restored = letter.undo().trim();
