// `z.ZodObject` lets in only schemas for objects. A body may also be a list,
// a number or a union, and `z.ZodType` covers them all.
import { z } from "zod";

export interface Reply {
  status: number;
  text: string;
}

export function route<S extends z.ZodObject>(
  schema: S,
  handle: (body: z.infer<S>) => Promise<string>,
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
