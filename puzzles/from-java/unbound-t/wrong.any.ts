// The errors have gone because the checking has. With `any`, the
// machine will open the number 42 and then look for its title.
import { LinkedStack } from "./library";

export class Controller {
  private readonly history = new LinkedStack<any>();
  current: any;

  constructor(first: any) {
    this.current = first;
  }

  open(next: any): void {
    this.history.push(this.current);
    this.current = next;
  }

  back(): void {
    this.current = this.history.pop() ?? this.current;
  }
}
