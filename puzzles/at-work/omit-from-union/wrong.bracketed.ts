// Brackets round `T` are the way to stop a conditional type from
// distributing, so `Omit` still gets the whole union at once.
interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> = [T] extends [unknown]
  ? Omit<T, "id" | "createdAt">
  : never;

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
