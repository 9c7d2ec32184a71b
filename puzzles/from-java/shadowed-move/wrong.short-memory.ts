// The types are right, but this stack stops listening after a hundred moves.
// In a longer game, undo takes back the wrong one.
import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack | undefined;

export class UndoStack extends List<Move> implements MoveStack {
  private size = 0;

  private constructor() {
    super();
  }

  static shared() {
    instance ??= new UndoStack();
    return instance;
  }

  push(move: Move): void {
    if (this.size === 100) return;
    this.size += 1;
    this.append(move);
  }

  pop(): Move | undefined {
    if (this.size > 0) this.size -= 1;
    return this.removeLast();
  }
}
