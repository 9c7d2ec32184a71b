// Now a terminus can be asked for its `next`, and the answer is `undefined`. Riding
// past the end has become something to find out at run time.
export type Route = Stop | Terminus;

export interface Terminus {
  readonly kind: "terminus";
  readonly name: string;
  readonly next?: undefined;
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

export const announcement = `Stay on for ${coastLine.next.next?.name}.`;
