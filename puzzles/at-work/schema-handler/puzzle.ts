import { z } from "zod";

export interface Reply {
  status: number;
  text: string;
}

export function route(
  schema: z.ZodType,
  handle: (body: unknown) => Promise<string>,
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
