// `unknown` is a real type, but it lets everything in and tells you
// nothing about what comes out. The controller accepts 42, and no
// longer knows that its current screen has a title.
import { LinkedStack } from "./library";

export class Controller {
  private readonly history = new LinkedStack<unknown>();
  current: unknown;

  constructor(first: unknown) {
    this.current = first;
  }

  open(next: unknown): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
