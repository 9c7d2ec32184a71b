import { List, type Move, type MoveStack } from "./library";

export class UndoStack implements MoveStack {
  static readonly #instance = new UndoStack();

  readonly #moves = new List<Move>();

  private constructor() {}

  static shared(): UndoStack {
    return UndoStack.#instance;
  }

  push(move: Move): void {
    this.#moves.append(move);
  }

  pop(): Move | undefined {
    return this.#moves.removeLast();
  }
}
