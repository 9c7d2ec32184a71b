// The type is right, but a rule has changed on the way. Three extras are
// allowed, and this complains about the third.
/** Gives a complaint, or nothing if the value will do. */
export type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = {
  [Field in keyof Form]: Rule<Form[Field]>;
};

export function complaints<Form>(form: Form, rules: Rules<Form>): string[] {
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
  extras: (list) => (list.length < 3 ? undefined : "three at most"),
};
