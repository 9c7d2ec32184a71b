// `get` is right, but `set` still takes anything for any field. That makes
// `get` a liar: it will promise a number for `nights` after somebody has
// stored a string there.
export class Form<Values> {
  private values: Values;

  constructor(initial: Values) {
    this.values = { ...initial };
  }

  get<K extends keyof Values>(field: K): Values[K] {
    return this.values[field];
  }

  set(field: keyof Values, value: unknown): void {
    this.values = { ...this.values, [field]: value };
  }
}

export interface Booking {
  pitch: "tent" | "caravan";
  nights: number;
  dog: boolean;
}

export function stayLonger(form: Form<Booking>): void {
  form.set("nights", form.get("nights") + 1);
}

export function price(form: Form<Booking>): number {
  const pitch = form.get("pitch") === "tent" ? 14 : 22;
  const dog = form.get("dog") ? 3 : 0;
  return (pitch + dog) * form.get("nights");
}
