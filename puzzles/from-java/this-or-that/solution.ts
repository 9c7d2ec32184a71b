export interface Quote {
  readonly price: number;
  orCheaper(that: this): this;
}

export interface Fare extends Quote {
  readonly departs: string;
}

export interface Stay extends Quote {
  readonly nights: number;
}

abstract class BaseQuote implements Quote {
  constructor(readonly price: number) {}

  orCheaper(that: this): this {
    if (that.price < this.price) return that;
    return this;
  }
}

export class Ticket extends BaseQuote implements Fare {
  constructor(price: number, readonly departs: string) {
    super(price);
  }
}

export class Room extends BaseQuote implements Stay {
  constructor(price: number, readonly nights: number) {
    super(price);
  }
}
