// No unpaid parcel leaves, which is something. But the forgetful call still compiles,
// so you hear of it from the warehouse and not from the compiler.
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
    if (!this.payment) throw new Error("This order is not paid for.");
    return {
      receipt: this.payment.receipt,
      giftTag: this.wrapping?.giftTag,
    };
  }
}

export function prepareDispatch() {
  return new DispatchBuilder();
}
