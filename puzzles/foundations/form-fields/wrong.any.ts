// With `any`, every answer suits every question. `nights` can be set to
// "3", and one night more makes it "31".
export class Form<Values> {
  private readonly values: Values;

  constructor(initial: Values) {
    this.values = { ...initial };
  }

  get(field: keyof Values): any {
    return this.values[field];
  }

  set(field: keyof Values, value: any): void {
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
