// The types agree, but there is no contest left. The newcomer wins even when it
// costs more.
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
    return that;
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
