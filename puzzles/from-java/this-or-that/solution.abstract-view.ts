export interface Quote<T extends Quote<T>> {
  readonly price: number;
  orCheaper(that: T): T;
}

export interface Fare extends Quote<Fare> {
  readonly departs: string;
}

export interface Stay extends Quote<Stay> {
  readonly nights: number;
}

abstract class BaseQuote<T extends Quote<T>> implements Quote<T> {
  constructor(readonly price: number) {}

  protected abstract asKind(): T;

  orCheaper(that: T): T {
    if (that.price < this.price) return that;
    return this.asKind();
  }
}

export class Ticket extends BaseQuote<Fare> implements Fare {
  constructor(price: number, readonly departs: string) {
    super(price);
  }

  protected asKind(): Fare {
    return this;
  }
}

export class Room extends BaseQuote<Stay> implements Stay {
  constructor(price: number, readonly nights: number) {
    super(price);
  }

  protected asKind(): Stay {
    return this;
  }
}
