// This says that a row may be asked for any string at all, which is just
// how a misspelling gets through. You want fewer strings allowed, not more.
interface Column {
  heading: string;
  field: string;
}

export function table<Row extends Record<string, unknown>>(
  rows: Row[],
  columns: Column[],
): string[] {
  const grid = [columns.map((column) => column.heading)];
  for (const row of rows) {
    grid.push(columns.map((column) => String(row[column.field])));
  }
  return grid.map((cells) =>
    cells.map((cell) => cell.padEnd(8)).join("").trimEnd(),
  );
}

export type Tide = {
  time: string;
  metres: number;
  kind: "high" | "low";
};

export function tideTable(tides: Tide[]): string[] {
  return table(tides, [
    { heading: "Time", field: "time" },
    { heading: "Tide", field: "kind" },
    { heading: "Height", field: "metres" },
  ]);
}
