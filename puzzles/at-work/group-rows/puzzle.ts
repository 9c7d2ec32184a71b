export function groupBy<Row, Key extends string>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): Record<Key, Row[]> {
  const groups: Record<Key, Row[]> = {};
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
