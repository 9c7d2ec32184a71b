export function groupBy<Row, Key extends string>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): Partial<Record<Key, Row[]>> {
  const groups: Partial<Record<Key, Row[]>> = Object.create(null);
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
