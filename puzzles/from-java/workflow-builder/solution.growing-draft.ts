import type { DispatchInput, Payment, Wrapping } from "./library";

class DispatchBuilder<Draft extends Partial<DispatchInput>> {
  constructor(private readonly draft: Draft) {}

  withPayment({ receipt }: Payment) {
    return new DispatchBuilder({ ...this.draft, receipt });
  }

  withWrapping({ giftTag }: Wrapping) {
    return new DispatchBuilder({ ...this.draft, giftTag });
  }

  build(this: DispatchBuilder<DispatchInput>): DispatchInput {
    return this.draft;
  }
}

export function prepareDispatch() {
  return new DispatchBuilder({});
}
