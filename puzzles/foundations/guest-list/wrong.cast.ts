// The cast removes the only thing that protected the band. The caretaker
// joins it again, and `poster` crashes on reaching somebody with no
// instrument.
import { band, caretaker, type Guest, type Musician } from "./library";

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
  return doorList(band as Musician[]);
}

export function poster(): string {
  const sounds = band.map((player) => player.instrument.toUpperCase());
  return `Tonight: ${sounds.join(", ")}`;
}
