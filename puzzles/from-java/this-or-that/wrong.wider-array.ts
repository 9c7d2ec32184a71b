// The array does the work of a cast: `this` goes in under one name and comes out
// under the other as a `T`, which it still need not be.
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
    const cheaper: T[] = [];
    const anything: unknown[] = cheaper;
    anything.push(this);
    return cheaper[0];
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
