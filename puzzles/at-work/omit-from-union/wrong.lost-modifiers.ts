// The union is kept apart, but a type mapped over `Exclude<…>` does not copy
// `?` or `readonly` from `T`. An email now has to have a `subject`.
interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> = T extends unknown
  ? { [P in Exclude<keyof T, "id" | "createdAt">]: T[P] }
  : never;

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
