export interface Route {
  readonly name: string;
  names(): string[];
}

export class Terminus implements Route {
  constructor(readonly name: string) {}

  names(): string[] {
    return [this.name];
  }
}

export class Stop<Next extends Route> implements Route {
  constructor(
    readonly name: string,
    readonly next: Next,
  ) {}

  names(): string[] {
    return [this.name, ...this.next.names()];
  }
}

export function terminus(name: string): Terminus {
  return new Terminus(name);
}

export function stop<Next extends Route>(name: string, next: Next): Stop<Next> {
  return new Stop(name, next);
}

export function namesAlong(route: Route): string[] {
  return route.names();
}

const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));

export const announcement = `Stay on for ${coastLine.next.next.name}.`;
