// The type of `groupBy` is honest now, and `!` overrules it. When no ticket
// is open there really is no group, so say what the count is in that case.
export function groupBy<Row, Key extends string>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): Partial<Record<Key, Row[]>> {
  const groups: Partial<Record<Key, Row[]>> = {};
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
  const open = groups.open!.length;
  const closed = groups.closed!.length;
  return `${open} open, ${closed} closed`;
}
