// This asks about `from`, but also about the name of the kind. A new kind
// with a perfectly good sender cannot be answered until it joins the list.
import { only, toAll } from "./library";

export type Message =
  | { kind: "email"; from: string; subject: string }
  | { kind: "voicemail"; from: string; seconds: number }
  | { kind: "reminder"; note: string };

/** Those members of `M` whose kind is among `Kind`. */
export type OfKind<M, Kind> = M extends { kind: Kind } ? M : never;

/** What may be done to a whole list of `M` at once. */
export type Action<M> =
  [M] extends [{ kind: Answerable; from: string }]
    ? "archive" | "reply"
    : "archive";

type Answerable = "email" | "voicemail" | "letter" | "parcel";

export function subjects(inbox: Message[]): string[] {
  return only(inbox, "email").map((email) => email.subject);
}

export function sendAwayNotice(inbox: Message[]): string[] {
  return toAll(only(inbox, "email", "voicemail"), "reply");
}

export function clearOut(inbox: Message[]): string[] {
  return toAll(inbox, "archive");
}
