// This lists the messages that have no sender, and trusts all the others.
// The next kind without one will crash the reply. Ask what every message
// must have.
import { only, toAll } from "./library";

export type Message =
  | { kind: "email"; from: string; subject: string }
  | { kind: "voicemail"; from: string; seconds: number }
  | { kind: "reminder"; note: string };

/** Those members of `M` whose kind is among `Kind`. */
export type OfKind<M, Kind> = M extends { kind: Kind } ? M : never;

/** What may be done to a whole list of `M` at once. */
export type Action<M> =
  [Extract<M, Unsigned>] extends [never] ? "archive" | "reply" : "archive";

type Unsigned = { kind: "reminder" | "postcard" } | { from: null };

export function subjects(inbox: Message[]): string[] {
  return only(inbox, "email").map((email) => email.subject);
}

export function sendAwayNotice(inbox: Message[]): string[] {
  return toAll(only(inbox, "email", "voicemail"), "reply");
}

export function clearOut(inbox: Message[]): string[] {
  return toAll(inbox, "archive");
}
