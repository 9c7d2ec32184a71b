// `Exclude` removes members from a union, and not properties from an object.
// No message is the string `"id"`, so nothing is removed.
interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> = Exclude<T, "id" | "createdAt">;

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
