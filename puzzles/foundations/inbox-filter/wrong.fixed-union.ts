// This filters a union of its own, and never looks at `M`. Ask it for a
// kind that is not on its list, and it finds nothing.
import { only, toAll } from "./library";

export type Message =
  | { kind: "email"; from: string; subject: string }
  | { kind: "voicemail"; from: string; seconds: number }
  | { kind: "reminder"; note: string };

/** Those members of `M` whose kind is among `Kind`. */
export type OfKind<M, Kind> = Extract<Known, { kind: Kind }>;

type Known =
  | Message
  | { kind: "letter"; from: string }
  | { kind: "parcel"; from: string; grams: number };

/** What may be done to a whole list of `M` at once. */
export type Action<M> =
  [M] extends [{ from: string }] ? "archive" | "reply" : "archive";

export function subjects(inbox: Message[]): string[] {
  return only(inbox, "email").map((email) => email.subject);
}

export function sendAwayNotice(inbox: Message[]): string[] {
  return toAll(only(inbox, "email", "voicemail"), "reply");
}

export function clearOut(inbox: Message[]): string[] {
  return toAll(inbox, "archive");
}
