// This turns away a price, and lets in any other object, with a title or
// without. Say what a screen is, and there is no need to list what it is not.
import { LinkedStack, type Screen } from "./library";

export class Controller {
  private readonly history = new LinkedStack<Screen>();
  current: Screen;

  constructor(first: Screen) {
    this.current = first;
  }

  open(next: object & { title?: string; pence?: never }): void {
    this.history.push(this.current);
    this.current = { title: next.title ?? "" };
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
