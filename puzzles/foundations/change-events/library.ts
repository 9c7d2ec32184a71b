import type { Handlers } from "./puzzle";

function handlerName(field: string): string {
  return `on${field.charAt(0).toUpperCase()}${field.slice(1)}Change`;
}

export class Monitor<State extends object> {
  private readonly state: State;
  private readonly listeners: unknown[] = [];

  constructor(initial: State) {
    this.state = { ...initial };
  }

  listen(handlers: Handlers<State>): void {
    this.listeners.push(handlers);
  }

  set<Field extends keyof State & string>(field: Field, now: State[Field]) {
    const before = this.state[field];
    if (now === before) return;
    this.state[field] = now;
    for (const listener of this.listeners) {
      // The name is built at run time, so this trusts `Handlers`.
      type ByName = Partial<Record<string, (...values: unknown[]) => void>>;
      (listener as ByName)[handlerName(field)]?.(now, before);
    }
  }
}
