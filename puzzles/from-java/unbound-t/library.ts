export interface Screen {
  readonly title: string;
}

interface Link<T> {
  readonly item: T;
  readonly below: Link<T> | undefined;
}

export class LinkedStack<T> {
  private top: Link<T> | undefined;

  push(item: T): void {
    this.top = { item, below: this.top };
  }

  pop(): T | undefined {
    const item = this.top?.item;
    this.top = this.top?.below;
    return item;
  }
}
