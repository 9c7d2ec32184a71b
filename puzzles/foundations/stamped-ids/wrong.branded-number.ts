// A branded number is a usual design, but here an id has to stay an object with
// a `value`. An object can take an optional stamp, which needs no cast. The
// cast is right where [a brand proves that a value was
// checked](#/at-work/checked-email).
export type Id<Kind> = number & { readonly __brand: Kind };

export function makeId<Kind>(value: number): Id<Kind> {
  return value as Id<Kind>;
}
