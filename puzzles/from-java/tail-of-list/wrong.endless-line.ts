// With the terminus leading to itself, every route goes on for ever. Riding past the
// end no longer crashes, but it compiles, and it was meant to be refused.
export type Route = Stop | Terminus;

export interface Terminus {
  readonly kind: "terminus";
  readonly name: string;
  readonly next: Terminus;
}

export interface Stop {
  readonly kind: "stop";
  readonly name: string;
  readonly next: Route;
}

export function terminus(name: string): Terminus {
  return {
    kind: "terminus",
    name,
    get next() {
      return this;
    },
  };
}

export function stop(name: string, next: Route): Stop {
  return { kind: "stop", name, next };
}

export function namesAlong(route: Route): string[] {
  if (route.kind === "terminus") return [route.name];
  return [route.name, ...namesAlong(route.next)];
}

const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));

export const announcement = `Stay on for ${coastLine.next.next.name}.`;
