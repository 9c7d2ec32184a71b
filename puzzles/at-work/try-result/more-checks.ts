import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { checkout, settle } from "./puzzle";

typeTest("when ok is true, the value has the promise's type", async () => {
  const count = await settle(Promise.resolve(3));
  const note = await settle(Promise.resolve<string | null>(null));
  if (!count.ok || !note.ok) return;
  const three: number = count.value;
  const maybe: string | null = note.value;
  // @ts-expect-error
  const text: string = count.value;
  // @ts-expect-error
  const surely: string = note.value;
});

typeTest("when ok is false, the error is an Error, and there is no value", async () => {
  const result = await settle(Promise.resolve(3));
  if (result.ok) return;
  const error: Error = result.error;
  // @ts-expect-error
  const status: number = result.error.status;
  // @ts-expect-error
  const value: number = result.value;
});

typeTest("before the test, a caller can count on neither", async () => {
  const result = await settle(Promise.resolve(3));
  // @ts-expect-error
  const value: number = result.value;
  // @ts-expect-error
  const error: Error = result.error;
});

runTest("a promise that resolves is ok, whatever its value", async () => {
  for (const value of [0, "", false, null, undefined, [1], new Error("A value")]) {
    const result = await settle(Promise.resolve(value));
    assert(result.ok, "`ok` should be true.");
    assert(result.value === value, "Another value came back.");
  }
});

runTest("a real Error is handed on as it is", async () => {
  class Timeout extends Error {}
  for (const error of [new Error("Offline"), new TypeError(""), new Timeout("Slow")]) {
    const result = await settle(Promise.reject<number>(error));
    assert(!result.ok, "`ok` should be false.");
    assert(result.error === error, "Another error came back.");
  }
});

runTest("anything else is wrapped, with the original as its cause", async () => {
  for (const reason of ["busy", "", 0, 503, null, undefined, { message: "Busy" }]) {
    const result = await settle(Promise.reject<number>(reason));
    assert(!result.ok, "`ok` should be false.");
    assert(result.error instanceof Error, "`error` is not an Error.");
    assert(result.error.cause === reason, "`cause` is not the original.");
  }
});

propertyTest("checkout reports every payment", { pence: some.integer(-20, 50_000) }, async ({ pence }) => {
  const text: string = await checkout(pence);
  assertEqual(text, pence > 0 ? `Paid: R-${pence}` : "Not paid: Nothing to pay", "checkout()");
});
