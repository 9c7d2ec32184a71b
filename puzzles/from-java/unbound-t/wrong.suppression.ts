// The compiler has stopped mentioning it, but it still does not know
// what `T` is, so it lets anything through.
import { LinkedStack } from "./library";

export class Controller {
  // @ts-ignore
  private readonly history = new LinkedStack<T>();
  // @ts-ignore
  current: T;

  // @ts-ignore
  constructor(first: T) {
    this.current = first;
  }

  // @ts-ignore
  open(next: T): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
