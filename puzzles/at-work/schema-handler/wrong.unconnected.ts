// `Body` is not connected to the schema, so a handler may claim any type that
// it likes, and the cast agrees. The type has to come from `schema`.
import { z } from "zod";

export interface Reply {
  status: number;
  text: string;
}

export function route<Body>(
  schema: z.ZodType,
  handle: (body: Body) => Promise<string>,
) {
  return async (json: unknown): Promise<Reply> => {
    const parsed = schema.safeParse(json);
    if (!parsed.success) return { status: 400, text: "Bad request" };
    return { status: 200, text: await handle(parsed.data as Body) };
  };
}

const NewOrder = z.object({
  item: z.string(),
  quantity: z.number().positive().default(1),
});

type Order = z.infer<typeof NewOrder>;

export const placeOrder = route(NewOrder, async (body: Order) => {
  return `Ordered ${body.quantity.toFixed(0)} of ${body.item}`;
});
