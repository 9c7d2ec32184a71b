// A title is not a screen. This `open` lets a string in and then does nothing
// with it, where the compiler could have turned it away.
import { LinkedStack } from "./library";

export class Controller<T> {
  private readonly history = new LinkedStack<T>();
  current: T;

  constructor(first: T) {
    this.current = first;
  }

  open(next: T | string): void {
    if (typeof next === "string") return;
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
