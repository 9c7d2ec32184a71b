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

  push(move: Move): void {
    this.append(move);
  }

  pop(): Move | undefined {
    return this.removeLast();
  }
}
