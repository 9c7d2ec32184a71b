// This cast promises a group for every possible key, and the loop makes
// groups only for the keys that it meets. The error has gone, and the crash
// has not.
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
  const open = groups.open.length;
  const closed = groups.closed.length;
  return `${open} open, ${closed} closed`;
}
