import type { Action, OfKind } from "./puzzle";

// The casts in this file are as safe as `OfKind` and `Action` are right.

export function only<M extends { kind: string }, Kind extends M["kind"]>(
  messages: readonly M[],
  ...kinds: Kind[]
): OfKind<M, NoInfer<Kind>>[] {
  const wanted = new Set<string>(kinds);
  const kept: unknown[] = messages.filter(({ kind }) => wanted.has(kind));
  return kept as OfKind<M, NoInfer<Kind>>[];
}

/** Does one thing to every message, and returns a log of what it did. */
export function toAll<M extends { kind: string }>(
  messages: readonly M[],
  action: NoInfer<Action<M>>,
): string[] {
  return messages.map((message) => {
    if (String(action) === "archive") return `Archived ${message.kind}`;
    const { from } = message as M & { from: string };
    return `Replied to ${from.trim()}`;
  });
}
