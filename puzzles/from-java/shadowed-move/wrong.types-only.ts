// The compiler is content, but no stack ever gets built. Follow the first call to
// `shared()` one line at a time: when does it return?
import { List, type Move, type MoveStack } from "./library";

let instance: UndoStack | undefined;

export class UndoStack extends List<Move> implements MoveStack {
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
