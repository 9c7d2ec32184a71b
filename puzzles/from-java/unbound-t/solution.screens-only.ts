import { LinkedStack, type Screen } from "./library";

export class Controller {
  private readonly history = new LinkedStack<Screen>();
  current: Screen;

  constructor(first: Screen) {
    this.current = first;
  }

  open(next: Screen): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
