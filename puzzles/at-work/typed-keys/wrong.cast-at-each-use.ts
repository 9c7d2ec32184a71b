// A cast at each lookup repeats the same claim wherever a key is used, and
// the next caller of `keysOf` has to make it again. Make it once, where the
// keys are produced.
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
  return keysOf(PENCE_EACH).map((item) => {
    const pence =
      usage[item as keyof Usage] * PENCE_EACH[item as keyof Usage];
    return `${item}: £${(pence / 100).toFixed(2)}`;
  });
}
