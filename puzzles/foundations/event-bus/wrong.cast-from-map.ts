// Many emitters keep such a cast inside, because a `Map` has one type for all
// its values. This one can do without it: an object with a mapped type knows
// what is kept under each name. See [when a cast is
// right](#/.concept/assertions).
type Listener<Args extends unknown[]> = (...args: Args) => void;

export class Bus<Events extends Record<keyof Events, unknown[]>> {
  private readonly listeners = new Map<keyof Events, unknown[]>();

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: Listener<Events[Name]>,
  ): () => void {
    this.listeners.set(name, [...this.listenersOf(name), listener]);
    return () => {
      const others = this.listenersOf(name).filter((l) => l !== listener);
      this.listeners.set(name, others);
    };
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    for (const listener of this.listenersOf(name)) listener(...args);
  }

  private listenersOf<Name extends keyof Events>(
    name: Name,
  ): Listener<Events[Name]>[] {
    return (this.listeners.get(name) ?? []) as Listener<Events[Name]>[];
  }
}

export interface LiftEvents {
  arrived: [floor: number];
  overloaded: [kilos: number, limit: number];
  announced: [words: string];
  closed: [];
}

export function wireDisplay(show: (text: string) => void) {
  const lift = new Bus<LiftEvents>();
  lift.on("arrived", (floor) => show(floor === 0 ? "G" : floor.toFixed()));
  lift.on("overloaded", (kilos, limit) => show(`${kilos - limit} kg over`));
  lift.on("announced", (words) => show(words.toUpperCase()));
  lift.on("closed", () => show(""));
  return lift;
}
