// `Rules` follows any form, but `complaints` now takes only two. It never
// asks for a field by name, so it needs no such limit.
/** Gives a complaint, or nothing if the value will do. */
export type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = {
  [Field in keyof Form]: Rule<Form[Field]>;
};

export function complaints<Form extends Booking | { stars: number }>(
  form: Form,
  rules: Rules<Form>,
): string[] {
  const found: string[] = [];
  for (const field in rules) {
    const complaint = rules[field](form[field]);
    if (complaint !== undefined) found.push(`${field}: ${complaint}`);
  }
  return found;
}

export interface Booking {
  email: string;
  nights: number;
  extras: string[];
}

export const bookingRules: Rules<Booking> = {
  email: (text) => (text.includes("@") ? undefined : "needs an @"),
  nights: (count) => (count >= 2 ? undefined : "two at least"),
  extras: (list) => (list.length <= 3 ? undefined : "three at most"),
};
