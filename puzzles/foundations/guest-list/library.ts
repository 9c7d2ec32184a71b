export interface Guest {
  readonly badge: string;
}

export interface Musician extends Guest {
  readonly instrument: string;
}

export const caretaker: Guest = { badge: "Caretaker" };

/** In the order in which they come on stage. */
export const band: readonly Musician[] = [
  { badge: "Soloist", instrument: "fiddle" },
  { badge: "Accompanist", instrument: "piano" },
  { badge: "Leader", instrument: "accordion" },
];
