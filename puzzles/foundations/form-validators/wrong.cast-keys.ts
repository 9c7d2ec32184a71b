// `Object.keys` gives plain strings, and this cast is the usual answer. This
// puzzle can do without it, because `for…in` over a generic object already
// gives keys of its type. See [when the cast is right](#/at-work/typed-keys).
/** Gives a complaint, or nothing if the value will do. */
export type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = {
  [Field in keyof Form]: Rule<Form[Field]>;
};

export function complaints<Form>(form: Form, rules: Rules<Form>): string[] {
  const found: string[] = [];
  for (const field of Object.keys(rules) as (keyof Form)[]) {
    const complaint = rules[field](form[field]);
    if (complaint !== undefined) found.push(`${String(field)}: ${complaint}`);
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
