/** A text and its selection at one moment. */
export interface Snapshot {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const MAX_STEPS = 500;

/** Undo and redo for a text area, whose own history a browser discards whenever a script changes the text. */
export class UndoHistory {
  readonly #past: Snapshot[] = [];
  readonly #future: Snapshot[] = [];
  #lastKind?: string;

  /** Notes the state before an edit. Edits of one `kind` in a row are undone together. */
  record(before: Snapshot, kind?: string): void {
    if (kind === undefined || kind !== this.#lastKind) this.#past.push(before);
    if (this.#past.length > MAX_STEPS) this.#past.shift();
    this.#future.length = 0;
    this.#lastKind = kind;
  }

  /** Makes the next edit a step of its own. */
  endStep(): void {
    this.#lastKind = undefined;
  }

  /** The state to show in place of `current`, if there is one in that direction. */
  step(direction: "undo" | "redo", current: Snapshot): Snapshot | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const snapshot = from.pop();
    if (snapshot) to.push(current);
    this.endStep();
    return snapshot;
  }
}
