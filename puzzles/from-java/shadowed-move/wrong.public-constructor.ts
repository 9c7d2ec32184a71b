// A required argument stops `new UndoStack()`, but anyone can pass one and have
// a second stack. It was `private` that kept them out.
import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack | undefined;

export class UndoStack extends List<Move> implements MoveStack {
  constructor(readonly name: string) {
    super();
  }

  static shared() {
    instance ??= new UndoStack("shared");
    return instance;
  }

  push(move: Move): void {
    this.append(move);
  }

  pop(): Move | undefined {
    return this.removeLast();
  }
}
