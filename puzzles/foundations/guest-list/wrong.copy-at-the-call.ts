// That protects the band, at this one call. `doorList` still alters what it
// is given, and the next caller with an ordinary `Musician[]` will get no
// warning at all.
import { band, caretaker, type Guest } from "./library";

function byBadge(a: Guest, b: Guest): number {
  return a.badge.localeCompare(b.badge);
}

/** Who may come in: these guests and the caretaker, from A to Z. */
export function doorList(guests: Guest[]): string[] {
  guests.push(caretaker);
  guests.sort(byBadge);
  return guests.map((guest) => guest.badge);
}

export function stageDoor(): string[] {
  return doorList([...band]);
}

export function poster(): string {
  const sounds = band.map((player) => player.instrument.toUpperCase());
  return `Tonight: ${sounds.join(", ")}`;
}
