import { assertEqual, runTest, typeTest } from "covary/checks";
import { parseUser, type Invoice } from "./library";
import { amountDue, get, greeting } from "./puzzle";

runTest("good data gets through", async () => {
  assertEqual(await greeting(1), "Hello, Ada");
  assertEqual(await amountDue(1), "£12.50");
});

runTest("a record in the old format is refused", async () => {
  const outcome = await greeting(2).catch(String);
  assertEqual(outcome, "Error: Not a user", "greeting(2)");
});

typeTest("the parser decides the type of the result", async () => {
  const user = await get("/users/1", parseUser);
  const name: string = user.name;
  // @ts-expect-error
  const invoice: Invoice = user;
});
