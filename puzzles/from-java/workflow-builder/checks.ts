import { assertEqual, runTest, typeTest } from "covary/checks";
import { dispatch, type Payment, type Wrapping } from "./library";
import { prepareDispatch } from "./puzzle";

const payment: Payment = { receipt: "R-17" };
const wrapping: Wrapping = { giftTag: "Happy birthday" };

runTest("a payment is enough", () => {
  const input = prepareDispatch().withPayment({ receipt: "R-4" }).build();
  assertEqual(dispatch.execute(input), "Paid R-4");
});

runTest("the wrapping may arrive before the payment or after it", () => {
  const early = prepareDispatch().withWrapping(wrapping).withPayment(payment);
  const late = prepareDispatch().withPayment(payment).withWrapping(wrapping);
  assertEqual(dispatch.execute(early.build()), "Paid R-17: Happy birthday");
  assertEqual(dispatch.execute(late.build()), "Paid R-17: Happy birthday");
});

typeTest("without a payment, `build` is refused", () => {
  // @ts-expect-error
  prepareDispatch().build();
  // @ts-expect-error
  prepareDispatch().withWrapping(wrapping).build();
});

typeTest("nothing else will do for a payment", () => {
  // @ts-expect-error
  prepareDispatch().withPayment(wrapping);
  // @ts-expect-error
  prepareDispatch().withPayment(undefined).build();
  // @ts-expect-error
  prepareDispatch().withPayment({}).build();

  // If `withPayment` takes more than payments, the rest must not count as paid.
  const order = prepareDispatch();
  type Taken = Parameters<typeof order.withPayment>[0];
  return (doubtful: [Taken] extends [Payment] ? undefined : Taken) => {
    // @ts-expect-error
    order.withPayment(doubtful).build();
  };
});

typeTest("nor will a payment do for a wrapping", () => {
  // @ts-expect-error
  prepareDispatch().withWrapping(payment);
  // @ts-expect-error
  prepareDispatch().withPayment(payment).withWrapping(payment);
});

typeTest("perhaps wrapped is enough, but perhaps paid is not", () => {
  return (isGift: boolean, hasPaid: boolean) => {
    const order = prepareDispatch();
    const perhapsWrapped = isGift ? order.withWrapping(wrapping) : order;
    dispatch.execute(perhapsWrapped.withPayment(payment).build());

    const perhapsPaid = hasPaid ? order.withPayment(payment) : order;
    // @ts-expect-error
    perhapsPaid.build();
  };
});

runTest("an input stays as it was built", () => {
  const paid = prepareDispatch().withPayment(payment);
  const plain = paid.build();
  const gift = paid.withWrapping({ giftTag: "Good luck" }).build();
  assertEqual(dispatch.execute(plain), "Paid R-17");
  assertEqual(dispatch.execute(gift), "Paid R-17: Good luck");
});

runTest("two orders do not get mixed up", () => {
  const first = prepareDispatch().withWrapping(wrapping).withPayment(payment);
  const second = prepareDispatch().withPayment({ receipt: "R-18" });
  assertEqual(dispatch.execute(first.build()), "Paid R-17: Happy birthday");
  assertEqual(dispatch.execute(second.build()), "Paid R-18");
});
