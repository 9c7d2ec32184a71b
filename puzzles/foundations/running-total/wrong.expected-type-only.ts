// That works for the hills, where `new Set()` has no opinion of its own.
// But `null` has one, and what an argument says outranks what the result is
// expected to be. `Total` is still `null`.
import { running, type Day } from "./library";

export function distanceSoFar(days: readonly Day[]) {
  return running(days, 0, (km, day) => km + day.km);
}

export function hillsSoFar(days: readonly Day[]): Set<string>[] {
  return running(days, new Set(), (climbed, day) => {
    return new Set([...climbed, ...day.hills]);
  });
}

export function latestSoFar<Item>(
  items: readonly Item[],
  counts: (item: Item) => boolean,
): (Item | null)[] {
  return running(items, null, (latest, item) => {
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
