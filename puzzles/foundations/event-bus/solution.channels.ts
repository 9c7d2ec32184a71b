class Channel<Args extends unknown[]> {
  private listeners: ((...args: Args) => void)[] = [];

  listen(listener: (...args: Args) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((l) => l !== listener);
    };
  }

  send(args: Args): void {
    for (const listener of this.listeners) listener(...args);
  }
}

export class Bus<Events extends { [Name in keyof Events]: unknown[] }> {
  private readonly channels: {
    [Name in keyof Events]?: Channel<Events[Name]>;
  } = {};

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (...args: Events[Name]) => void,
  ): () => void {
    const channel = this.channels[name] ?? new Channel<Events[Name]>();
    this.channels[name] = channel;
    return channel.listen(listener);
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    this.channels[name]?.send(args);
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
