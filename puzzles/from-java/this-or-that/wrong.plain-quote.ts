// Both branches fit now, because the result promises so little. The winner is just
// some quote: nobody can ask when it departs or how many nights it covers.
export interface Quote<T extends Quote<T>> {
  readonly price: number;
  orCheaper(that: T): Quote<T>;
}

export interface Fare extends Quote<Fare> {
  readonly departs: string;
}

export interface Stay extends Quote<Stay> {
  readonly nights: number;
}

abstract class BaseQuote<T extends Quote<T>> implements Quote<T> {
  constructor(readonly price: number) {}

  orCheaper(that: T): Quote<T> {
    if (that.price < this.price) return that;
    return this;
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
