type Listener = (...args: unknown[]) => void;

export class Bus<Events> {
  private readonly listeners = new Map<string, Listener[]>();

  /** Returns a function that stops the listening. */
  on(name: string, listener: Listener): () => void {
    this.listeners.set(name, [...this.listenersOf(name), listener]);
    return () => {
      const others = this.listenersOf(name).filter((l) => l !== listener);
      this.listeners.set(name, others);
    };
  }

  emit(name: string, ...args: unknown[]): void {
    for (const listener of this.listenersOf(name)) listener(...args);
  }

  private listenersOf(name: string): Listener[] {
    return this.listeners.get(name) ?? [];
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
