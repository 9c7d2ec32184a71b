// The heading promises to leave the list alone, and `Reflect.set` goes
// behind its back. Tidying up afterwards is not enough: a frozen list will
// not take the caretaker even for a moment.
import { band, caretaker, type Guest } from "./library";

function byBadge(a: Guest, b: Guest): number {
  return a.badge.localeCompare(b.badge);
}

/** Who may come in: these guests and the caretaker, from A to Z. */
export function doorList(guests: readonly Guest[]): string[] {
  const { length } = guests;
  Reflect.set(guests, length, caretaker);
  const badges = guests.toSorted(byBadge).map((guest) => guest.badge);
  Reflect.set(guests, "length", length);
  return badges;
}

export function stageDoor(): string[] {
  return doorList(band);
}

export function poster(): string {
  const sounds = band.map((player) => player.instrument.toUpperCase());
  return `Tonight: ${sounds.join(", ")}`;
}
