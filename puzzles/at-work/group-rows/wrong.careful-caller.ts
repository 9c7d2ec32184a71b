// `summary` is safe now, but the type of `groupBy` still says that every
// group is there, so nothing warns the next caller. Make the return type
// admit that a group may be missing.
export function groupBy<Row, Key extends string>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): Record<Key, Row[]> {
  const groups = {} as Record<Key, Row[]>;
  for (const row of rows) {
    (groups[keyOf(row)] ??= []).push(row);
  }
  return groups;
}

export interface Ticket {
  title: string;
  status: "open" | "closed";
}

export function summary(tickets: readonly Ticket[]): string {
  const groups = groupBy(tickets, (ticket) => ticket.status);
  const open = groups.open?.length ?? 0;
  const closed = groups.closed?.length ?? 0;
  return `${open} open, ${closed} closed`;
}
