// Taking the members one at a time is right, but this knows only the two
// kinds of message. Other unions have other tags. Let the compiler take the
// union apart.
interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> =
  | Omit<Extract<T, { kind: "email" }>, "id" | "createdAt">
  | Omit<Extract<T, { kind: "sms" }>, "id" | "createdAt">;

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
