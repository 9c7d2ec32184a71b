// This is safe, but it asks at run time about a route that is spelt out just above.
// The compiler is none the wiser about how long any route is.
export type Route = Stop | Terminus;

export interface Terminus {
  readonly kind: "terminus";
  readonly name: string;
}

export interface Stop {
  readonly kind: "stop";
  readonly name: string;
  readonly next: Route;
}

export function terminus(name: string): Terminus {
  return { kind: "terminus", name };
}

export function stop(name: string, next: Route): Stop {
  return { kind: "stop", name, next };
}

export function namesAlong(route: Route): string[] {
  if (route.kind === "terminus") return [route.name];
  return [route.name, ...namesAlong(route.next)];
}

const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));

export const announcement =
  coastLine.next.kind === "stop" ? `Stay on for ${coastLine.next.next.name}.` : "";
