// `build` waits for a call of `withPayment`, but `withPayment(null)` counts as one.
// The parcel leaves with a blank receipt.
import type { DispatchInput, Payment, Wrapping } from "./library";

class DispatchBuilder<Paid extends Payment | undefined> {
  constructor(
    private readonly payment: Paid,
    private readonly wrapping?: Wrapping,
  ) {}

  withPayment(payment: Payment | null): DispatchBuilder<Payment> {
    return new DispatchBuilder(payment ?? { receipt: "" }, this.wrapping);
  }

  withWrapping(wrapping: Wrapping): DispatchBuilder<Paid> {
    return new DispatchBuilder(this.payment, wrapping);
  }

  build(this: DispatchBuilder<Payment>): DispatchInput {
    return {
      receipt: this.payment.receipt,
      giftTag: this.wrapping?.giftTag,
    };
  }
}

export function prepareDispatch() {
  return new DispatchBuilder(undefined);
}
