import { List, type Move, type MoveStack } from "./library";

let instance: MoveStack | undefined;

export class UndoStack<Step> extends List<Step> {
  private constructor() {
    super();
  }

  static shared(): MoveStack {
    instance ??= new UndoStack<Move>();
    return instance;
  }

  push(step: Step): void {
    this.append(step);
  }

  pop(): Step | undefined {
    return this.removeLast();
  }
}
