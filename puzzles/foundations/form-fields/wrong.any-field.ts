// `Values[keyof Values]` is the type of some field or other: here a pitch,
// a number or a boolean. It lets you set `nights` to `true`, and the
// conversions hide that `get` is just as vague. The methods need to
// remember which field was named.
export class Form<Values> {
  private readonly values: Values;

  constructor(initial: Values) {
    this.values = { ...initial };
  }

  get(field: keyof Values): Values[keyof Values] {
    return this.values[field];
  }

  set(field: keyof Values, value: Values[keyof Values]): void {
    this.values[field] = value;
  }
}

export interface Booking {
  pitch: "tent" | "caravan";
  nights: number;
  dog: boolean;
}

export function stayLonger(form: Form<Booking>): void {
  form.set("nights", Number(form.get("nights")) + 1);
}

export function price(form: Form<Booking>): number {
  const pitch = form.get("pitch") === "tent" ? 14 : 22;
  const dog = form.get("dog") ? 3 : 0;
  return (pitch + dog) * Number(form.get("nights"));
}
