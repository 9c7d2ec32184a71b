export function groupBy<Row, Key extends string>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): Partial<Record<Key, Row[]>> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(row);
  }
  return Object.fromEntries(groups) as Partial<Record<Key, Row[]>>;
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
