// Nothing makes a `BaseQuote<T>` a `T`. A class that extends `BaseQuote<Fare>` and
// has no `departs` would pass for a fare, but only on the days when it was the
// cheaper of the two.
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

  orCheaper(that: T): T {
    if (that.price < this.price) return that;
    return this as unknown as T;
  }
}

export class Ticket extends BaseQuote<Fare> implements Fare {
  constructor(price: number, readonly departs: string) {
    super(price);
  }
}

export class Room extends BaseQuote<Stay> implements Stay {
  constructor(price: number, readonly nights: number) {
    super(price);
  }
}
