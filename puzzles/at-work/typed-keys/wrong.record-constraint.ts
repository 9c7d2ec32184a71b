// `Record<string, unknown>` asks for an index signature, which an interface
// does not have, so `keysOf` now refuses many ordinary objects. `object` was
// the right constraint.
export function keysOf<T extends Record<string, unknown>>(
  object: T,
): (keyof T)[] {
  return Object.keys(object) as (keyof T)[];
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
