// `Route` no longer says that a stop must lead somewhere. A line can now break off in
// the middle of town, with no terminus, and still compile.
export interface Route {
  readonly kind: "stop" | "terminus";
  readonly name: string;
  readonly rest?: Route;
}

export interface Terminus {
  readonly kind: "terminus";
  readonly name: string;
}

export interface Stop<Next> {
  readonly kind: "stop";
  readonly name: string;
  readonly next: Next;
  readonly rest: Route;
}

export function terminus(name: string): Terminus {
  return { kind: "terminus", name };
}

export function stop<Next extends Route>(name: string, next: Next): Stop<Next> {
  return { kind: "stop", name, next, rest: next };
}

export function namesAlong(route: Route): string[] {
  if (!route.rest) return [route.name];
  return [route.name, ...namesAlong(route.rest)];
}

const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));

export const announcement = `Stay on for ${coastLine.next.next.name}.`;
