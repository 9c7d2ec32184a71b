// This is how `Omit` itself is defined. `keyof T` is still asked of the
// whole union, so it has only the keys that every member shares.
interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> = Pick<T, Exclude<keyof T, "id" | "createdAt">>;

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
