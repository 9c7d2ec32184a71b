// Each copy compiles, because each class knows what it is. But the rule is now
// written twice, and the next kind of quote will need a third copy.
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

  abstract orCheaper: (that: T) => T;
}

export class Ticket extends BaseQuote<Fare> implements Fare {
  orCheaper = (that: Fare): Fare =>
    that.price < this.price ? that : this;

  constructor(price: number, readonly departs: string) {
    super(price);
  }
}

export class Room extends BaseQuote<Stay> implements Stay {
  orCheaper = (that: Stay): Stay =>
    that.price < this.price ? that : this;

  constructor(price: number, readonly nights: number) {
    super(price);
  }
}
