// That declares a `T` for `open` alone, chosen afresh at each call. The
// fields and the constructor are outside the method and cannot see it.
import { LinkedStack } from "./library";

export class Controller {
  private readonly history = new LinkedStack<T>();
  current: T;

  constructor(first: T) {
    this.current = first;
  }

  open<T>(next: T): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
