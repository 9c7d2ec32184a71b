// This compiles, but `invoice` breaks the promise that the cast makes. A
// `Usage` may have more fields than its type lists, and each of them gets a
// line with no price. Take the keys from an object whose fields you know.
export function keysOf<T extends object>(object: T): (keyof T)[] {
  return Object.keys(object) as (keyof T)[];
}

export interface Usage {
  seats: number;
  projects: number;
  gigabytes: number;
}

const PENCE_EACH = { seats: 800, projects: 150, gigabytes: 20 };

export function invoice(usage: Usage): string[] {
  return keysOf(usage).map((item) => {
    const pence = usage[item] * PENCE_EACH[item];
    return `${item}: £${(pence / 100).toFixed(2)}`;
  });
}
