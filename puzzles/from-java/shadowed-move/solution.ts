import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack | undefined;

export class UndoStack extends List<Move> implements MoveStack {
  private constructor() {
    super();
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
