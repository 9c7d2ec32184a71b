// `typeof schema` is the type that the parameter is declared with, whichever
// schema a caller passes. That type's result is `unknown`, so `body` is still
// `unknown`. To follow each caller's schema, `route` needs a type parameter.
import { z } from "zod";

export interface Reply {
  status: number;
  text: string;
}

export function route(
  schema: z.ZodType,
  handle: (body: z.infer<typeof schema>) => Promise<string>,
) {
  return async (json: unknown): Promise<Reply> => {
    const parsed = schema.safeParse(json);
    if (!parsed.success) return { status: 400, text: "Bad request" };
    return { status: 200, text: await handle(parsed.data) };
  };
}

const NewOrder = z.object({
  item: z.string(),
  quantity: z.number().positive().default(1),
});

export const placeOrder = route(NewOrder, async (body) => {
  return `Ordered ${body.quantity.toFixed(0)} of ${body.item}`;
});
