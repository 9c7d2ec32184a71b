// The `!` promises that every caller has remembered the payment, and nothing holds
// them to it. `prepareDispatch().build()` still compiles, and now it crashes.
import type { DispatchInput, Payment, Wrapping } from "./library";

class DispatchBuilder {
  private payment?: Payment;
  private wrapping?: Wrapping;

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
      receipt: this.payment!.receipt,
      giftTag: this.wrapping?.giftTag,
    };
  }
}

export function prepareDispatch() {
  return new DispatchBuilder();
}
