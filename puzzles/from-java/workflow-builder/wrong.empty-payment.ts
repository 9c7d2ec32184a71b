// `build` does wait for `withPayment`. But that now takes a payment with no receipt,
// so an unpaid parcel can still leave.
import type { DispatchInput, Payment, Wrapping } from "./library";

class DispatchBuilder<Paid extends Payment | undefined> {
  constructor(
    private readonly payment: Paid,
    private readonly wrapping?: Wrapping,
  ) {}

  withPayment({ receipt = "" }: Partial<Payment>): DispatchBuilder<Payment> {
    return new DispatchBuilder({ receipt }, this.wrapping);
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
