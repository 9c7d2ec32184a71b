// `object` keeps numbers out, but any object at all gets in, and the
// compiler cannot promise that it has a title.
import { LinkedStack } from "./library";

export class Controller {
  private readonly history = new LinkedStack<object>();
  current: object;

  constructor(first: object) {
    this.current = first;
  }

  open(next: object): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
