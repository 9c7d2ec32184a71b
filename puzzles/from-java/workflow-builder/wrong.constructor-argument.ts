// This is safe, and the simplest design wherever the payment always comes first. Here
// the builder has to be started, and perhaps given its wrapping, before there is one.
import type { DispatchInput, Payment, Wrapping } from "./library";

class DispatchBuilder {
  private wrapping?: Wrapping;

  constructor(private payment: Payment) {}

  withPayment(payment: Payment) {
    this.payment = payment;
    return this;
  }

  withWrapping(wrapping: Wrapping) {
    this.wrapping = wrapping;
    return this;
  }

  build(): DispatchInput {
    return {
      receipt: this.payment.receipt,
      giftTag: this.wrapping?.giftTag,
    };
  }
}

export function prepareDispatch(payment: Payment) {
  return new DispatchBuilder(payment);
}
