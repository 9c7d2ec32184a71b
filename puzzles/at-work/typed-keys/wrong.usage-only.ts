// This says that every object has the keys of a `Usage`. The type of the keys
// should follow the object of each call.
export function keysOf(object: object): (keyof Usage)[] {
  return Object.keys(object) as (keyof Usage)[];
}

export interface Usage {
  seats: number;
  projects: number;
  gigabytes: number;
}

const PENCE_EACH = { seats: 800, projects: 150, gigabytes: 20 };

export function invoice(usage: Usage): string[] {
  return keysOf(PENCE_EACH).map((item) => {
    const pence = usage[item] * PENCE_EACH[item];
    return `${item}: £${(pence / 100).toFixed(2)}`;
  });
}
