// The evidence is right. But `latestSoFar` never looks inside an item, so
// it has no reason to limit them, and now it serves only two kinds of list.
import { running, type Day } from "./library";

export function distanceSoFar(days: readonly Day[]) {
  return running(days, 0, (km, day) => km + day.km);
}

export function hillsSoFar(days: readonly Day[]) {
  return running(days, new Set<string>(), (climbed, day) => {
    return new Set([...climbed, ...day.hills]);
  });
}

export function latestSoFar<Item extends Day | number>(
  items: readonly Item[],
  counts: (item: Item) => boolean,
) {
  return running(items, null, (latest: Item | null, item) => {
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
