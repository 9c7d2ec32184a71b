// A list of names has to grow with every new form. `keyof Values` is enough
// by itself, whatever the fields are called.
type Known = "pitch" | "nights" | "dog" | "stars" | "liked";

export class Form<Values> {
  private readonly values: Values;

  constructor(initial: Values) {
    this.values = { ...initial };
  }

  get<K extends keyof Values & Known>(field: K): Values[K] {
    return this.values[field];
  }

  set<K extends keyof Values & Known>(field: K, value: Values[K]): void {
    this.values[field] = value;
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
