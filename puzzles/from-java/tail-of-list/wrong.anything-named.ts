// Each stop remembers what follows it, but that can now be anything with a name.
// Such a line has no terminus, and `namesAlong` cannot list it.
export type Route = Stop<Route> | Terminus;

export interface Terminus {
  readonly kind: "terminus";
  readonly name: string;
}

export interface Stop<Next> {
  readonly kind: "stop";
  readonly name: string;
  readonly next: Next;
}

export function terminus(name: string): Terminus {
  return { kind: "terminus", name };
}

export function stop<Next extends { name: string }>(
  name: string,
  next: Next,
): Stop<Next> {
  return { kind: "stop", name, next };
}

export function namesAlong(route: Route): string[] {
  if (route.kind === "terminus") return [route.name];
  return [route.name, ...namesAlong(route.next)];
}

const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));

export const announcement = `Stay on for ${coastLine.next.next.name}.`;
