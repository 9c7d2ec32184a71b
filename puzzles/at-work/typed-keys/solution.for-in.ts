export function keysOf<T extends object>(object: T): (keyof T & string)[] {
  const keys: (keyof T & string)[] = [];
  for (const key in object) {
    if (Object.hasOwn(object, key)) keys.push(key);
  }
  return keys;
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
