// `any` stops the compiler comparing the two types, so it can no longer tell you
// that they differ. It would now let a string on to the stack, too.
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

  push(move: any): void {
    this.append(move);
  }

  pop(): any {
    return this.removeLast();
  }
}
