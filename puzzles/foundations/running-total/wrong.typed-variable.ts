// A fair try, but the compiler has just seen `null` go into `none`, and
// narrows the variable to match. What reaches `running` is plain `null`
// again.
import { running, type Day } from "./library";

export function distanceSoFar(days: readonly Day[]) {
  return running(days, 0, (km, day) => km + day.km);
}

export function hillsSoFar(days: readonly Day[]) {
  return running(days, new Set<string>(), (climbed, day) => {
    return new Set([...climbed, ...day.hills]);
  });
}

export function latestSoFar<Item>(
  items: readonly Item[],
  counts: (item: Item) => boolean,
) {
  const none: Item | null = null;
  return running(items, none, (latest, item) => {
    return counts(item) ? item : latest;
  });
}

export function postcards(days: readonly Day[]): string[] {
  const distances = distanceSoFar(days);
  const hills = hillsSoFar(days);
  const lastInn = latestSoFar(days, (day) => day.inn);

  return days.map((_, i) => {
    const names = [...hills[i]].map((hill) => hill.toUpperCase());
    const bath = lastInn[i]?.to ?? "home";
    return `${distances[i]} km. ${names.join(", ")}! Last bath: ${bath}.`;
  });
}
