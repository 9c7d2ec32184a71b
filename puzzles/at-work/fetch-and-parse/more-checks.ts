import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { parseInvoice, parseUser, server, type User } from "./library";
import { amountDue, get, greeting } from "./puzzle";

typeTest("a parser is required", () => {
  // @ts-expect-error
  get("/users/1");
  // @ts-expect-error
  get<User>("/users/1");
  // @ts-expect-error
  get("/users/1", undefined);
});

typeTest("a parser must take data of any kind", () => {
  // @ts-expect-error
  get("/users/1", (user: User) => user);
  // @ts-expect-error
  get("/users/1", (data: {}) => data);
});

typeTest("the result has the type that the parser returns", async () => {
  const due: Date = (await get("/invoices/1", parseInvoice)).due;
  const count: number = await get("/count", (data: unknown) => Number(data));
  const none: null = await get("/ping", (data: unknown) => null);
  // @ts-expect-error
  const user: User = await get("/invoices/1", parseInvoice);
});

runTest("the result is what the parser returns, and not the raw body", async () => {
  const invoice = await get("/invoices/1", parseInvoice);
  assert(invoice.due instanceof Date, "`due` is not the parser's Date.");
});

runTest("a parser may be given, and may return, any value", async () => {
  for (const body of [0, "", false, null, [1, 2]]) {
    server.set("/echo", body);
    assertEqual(await get("/echo", (data: unknown) => data), body, "get()");
  }
});

runTest("a body that the parser refuses rejects with the parser's error", async () => {
  assertEqual(await amountDue(2).catch(String), "Error: Not an invoice", "amountDue(2)");
  const refusal = new RangeError("Too old");
  const refuse = (data: unknown): User => {
    throw refusal;
  };
  const outcome = await get("/users/1", refuse).catch((error: unknown) => error);
  assert(outcome === refusal, "The parser's error did not come out.");
});

runTest("a failed request rejects with its status, unparsed", async () => {
  let parsed = 0;
  const outcome = await get("/nowhere", (data: unknown) => ++parsed).catch(String);
  assertEqual(outcome, "Error: HTTP 404", "get()");
  assertEqual(parsed, 0, "parsed");
});

propertyTest(
  "both callers work for every record",
  { id: some.integer(10, 999), name: some.text(), pounds: some.integer(0, 999) },
  async ({ id, name, pounds }) => {
    server.set(`/users/${id}`, { name });
    server.set(`/invoices/${id}`, { pence: pounds * 100 + 5, due: "2025-06-01" });
    const texts: string[] = [await greeting(id), await amountDue(id)];
    assertEqual(texts, [`Hello, ${name}`, `£${pounds}.05`]);
  },
);
