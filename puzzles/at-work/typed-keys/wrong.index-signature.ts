// An index signature makes every string a key, so the lookups compile and so
// does every misspelling. The keys are still only strings to the other
// callers of `keysOf`.
export function keysOf<T extends object>(object: T): string[] {
  return Object.keys(object);
}

export interface Usage {
  [item: string]: number;
  seats: number;
  projects: number;
  gigabytes: number;
}

const PENCE_EACH: Usage = { seats: 800, projects: 150, gigabytes: 20 };

export function invoice(usage: Usage): string[] {
  return keysOf(usage).map((item) => {
    const pence = usage[item] * PENCE_EACH[item];
    return `${item}: £${(pence / 100).toFixed(2)}`;
  });
}
