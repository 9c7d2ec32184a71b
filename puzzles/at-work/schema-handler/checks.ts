import { assertEqual, runTest, typeTest } from "covary/checks";
import { z } from "zod";
import { placeOrder, route } from "./puzzle";

runTest("an order is placed, and its quantity defaults to 1", async () => {
  const reply = await placeOrder({ item: "tea" });
  assertEqual(reply, { status: 200, text: "Ordered 1 of tea" });
});

runTest("a body that does not fit gets a 400", async () => {
  const reply = await placeOrder({ item: "tea", quantity: "lots" });
  assertEqual(reply, { status: 400, text: "Bad request" });
});

typeTest("the handler's body follows its schema", () => {
  const Signup = z.object({ email: z.string() });
  route(Signup, async (body) => {
    // @ts-expect-error
    body.password;
    return body.email;
  });
});
