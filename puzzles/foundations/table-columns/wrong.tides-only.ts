// The tide table is safe now, but it is the only table that can be printed.
// The fields on offer should follow the rows of each call.
interface Column {
  heading: string;
  field: keyof Tide;
}

export function table(rows: Tide[], columns: Column[]): string[] {
  const grid = [columns.map((column) => column.heading)];
  for (const row of rows) {
    grid.push(columns.map((column) => String(row[column.field])));
  }
  return grid.map((cells) =>
    cells.map((cell) => cell.padEnd(8)).join("").trimEnd(),
  );
}

export interface Tide {
  time: string;
  metres: number;
  kind: "high" | "low";
}

export function tideTable(tides: Tide[]): string[] {
  return table(tides, [
    { heading: "Time", field: "time" },
    { heading: "Tide", field: "kind" },
    { heading: "Height", field: "metres" },
  ]);
}
