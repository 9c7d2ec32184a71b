export function keysOf<T extends object>(object: T): string[] {
  return Object.keys(object);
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
