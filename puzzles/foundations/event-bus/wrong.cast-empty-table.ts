// The cast says that every event has a list already, and none has. You can do
// without it: make the properties optional, and `{}` fits as it is. Such a cast
// is right when [the table is filled before anyone sees
// it](#/at-work/map-values).
type Listener<Args extends unknown[]> = (...args: Args) => void;

export class Bus<Events extends Record<keyof Events, unknown[]>> {
  private readonly listeners = {} as {
    [Name in keyof Events]: Listener<Events[Name]>[];
  };

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: Listener<Events[Name]>,
  ): () => void {
    this.listeners[name] = [...this.listenersOf(name), listener];
    return () => {
      const others = this.listenersOf(name).filter((l) => l !== listener);
      this.listeners[name] = others;
    };
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    for (const listener of this.listenersOf(name)) listener(...args);
  }

  private listenersOf<Name extends keyof Events>(
    name: Name,
  ): Listener<Events[Name]>[] {
    return this.listeners[name] ?? [];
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
