import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { charge } from "./library";
import { checkout, settle } from "./puzzle";

runTest("checkout says how the payment went", async () => {
  assertEqual(await checkout(450), "Paid: R-450");
  assertEqual(await checkout(0), "Not paid: Nothing to pay");
});

typeTest("the value can be used only after a test of ok", async () => {
  const result = await settle(Promise.resolve("tea"));
  // @ts-expect-error
  result.value.length;
  if (result.ok) result.value.length;
});

runTest("a bare string is wrapped in an Error, as its cause", async () => {
  const result = await settle(charge(99_000));
  assert(!result.ok, "`ok` should be false.");
  const error = result.error;
  assert(error instanceof Error, "`error` is not an Error.");
  assertEqual(error.cause, "card_declined", "error.cause");
});
