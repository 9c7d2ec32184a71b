// With a bound, `pop` does give a move. But `T` could be pawn moves only, and a
// `MoveStack` has to accept every move that the board pushes.
import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack<Move> | undefined;

export class UndoStack<T extends Move> extends List<T> implements MoveStack {
  private constructor() {
    super();
    instance = new UndoStack();
  }

  static shared() {
    instance ??= new UndoStack();
    return instance;
  }

  push(move: T): void {
    this.append(move);
  }

  pop(): T | undefined {
    return this.removeLast();
  }
}
