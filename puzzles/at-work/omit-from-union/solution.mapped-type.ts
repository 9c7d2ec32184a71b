interface Saved {
  id: number;
  createdAt: string;
}

export type Message =
  | (Saved & { kind: "email"; address: string; subject?: string })
  | (Saved & { kind: "sms"; phone: string });

/** A record before the database has filled in its part. */
export type Unsaved<T> = {
  [P in keyof T as Exclude<P, keyof Saved>]: T[P];
};

export function recipient(draft: Unsaved<Message>): string {
  return draft.kind === "email" ? draft.address : draft.phone;
}
