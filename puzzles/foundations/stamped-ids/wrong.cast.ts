// This cast is the usual way to make a branded value, but this puzzle can do
// without it. Any number may be an id, so the stamp can be optional, and then
// `{ value }` fits as it is. The cast is right where [a brand proves that a
// value was checked](#/at-work/checked-email).
export interface Id<Kind> {
  value: number;
  kind: Kind;
}

export function makeId<Kind>(value: number): Id<Kind> {
  return { value } as Id<Kind>;
}
