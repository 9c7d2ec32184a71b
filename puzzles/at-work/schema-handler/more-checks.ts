import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { z } from "zod";
import { placeOrder, route, type Reply } from "./puzzle";

runTest("the body has its defaults filled in and its transforms applied", async () => {
  const Search = z.object({
    words: z.string().transform((text) => text.split(" ")),
    page: z.number().default(1),
  });
  const search = route(Search, async (body) => {
    const words: string[] = body.words;
    const page: number = body.page;
    return `${words.join("+")}, page ${page}`;
  });
  assertEqual((await search({ words: "green tea" })).text, "green+tea, page 1");
});

typeTest("any schema will do, not only one for an object", () => {
  route(z.array(z.string()), async (tags) => tags.join());
  route(z.number(), async (count) => count.toFixed(0));
  route(z.string().nullable(), async (note) => note ?? "none");
  route(z.union([z.literal("on"), z.literal("off")]), async (state) => state);
});

typeTest("what is optional in the schema is optional in the body", () => {
  route(z.object({ note: z.string().optional() }), async (body) => {
    // @ts-expect-error
    const note: string = body.note;
    return body.note ?? "none";
  });
});

typeTest("a handler that expects something else is refused", () => {
  const Signup = z.object({ email: z.string() });
  const fits = async (body: { email: string }) => body.email;
  const wantsMore = async (body: { email: string; age: number }) => body.email;
  route(Signup, fits);
  // @ts-expect-error
  route(Signup, wantsMore);
  // @ts-expect-error
  route(Signup, async (body: string) => body);
});

typeTest("a route needs a schema, and a handler that answers with text", () => {
  // @ts-expect-error
  route({}, async () => "Done");
  // @ts-expect-error
  route(z.string(), async () => 200);
});

typeTest("a route takes any body, and gives a reply", async () => {
  const send = (json: unknown) => route(z.string(), async (text) => text)(json);
  const reply: Reply = await send(42);
  const status: number = reply.status;
  const text: string = reply.text;
});

runTest("the handler is called only when the body fits", async () => {
  const seen: unknown[] = [];
  const note = route(z.union([z.number(), z.null()]), async (body) => {
    seen.push(body);
    return "Noted";
  });
  const replies = [await note(0), await note("0"), await note(null)];
  assertEqual(replies.map((reply) => reply.status), [200, 400, 200], "statuses");
  assertEqual(seen, [0, null], "seen");
});

runTest("a handler's own failure is not a bad request", async () => {
  const save = route(z.string(), () => Promise.reject(new Error("Disk full")));
  assertEqual(await save("tea").catch(String), "Error: Disk full", "save()");
});

propertyTest(
  "every order is checked and then placed",
  { item: some.text(), quantity: some.integer(-5, 500) },
  async ({ item, quantity }) => {
    const expected = quantity > 0
      ? { status: 200, text: `Ordered ${quantity} of ${item}` }
      : { status: 400, text: "Bad request" };
    assertEqual(await placeOrder({ item, quantity }), expected, "placeOrder()");
  },
);
