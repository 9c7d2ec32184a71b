// The message looks like nonsense, but it is accurate: it is about two different
// types. Hiding it leaves them different.
import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack<Move> | undefined;

export class UndoStack<Move> extends List<Move> implements MoveStack {
  private constructor() {
    super();
    instance = new UndoStack();
  }

  static shared() {
    instance ??= new UndoStack();
    return instance;
  }

  // @ts-ignore
  push(move: Move): void {
    this.append(move);
  }

  // @ts-ignore
  pop(): Move | undefined {
    return this.removeLast();
  }
}
