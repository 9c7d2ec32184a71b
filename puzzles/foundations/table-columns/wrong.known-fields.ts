// A list of names has to grow with every new table. `keyof Row` is enough
// by itself, whatever the fields are called.
interface Column<Row> {
  heading: string;
  field: keyof Row & ("time" | "kind" | "metres" | "boat" | "berth");
}

export function table<Row>(rows: Row[], columns: Column<Row>[]): string[] {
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
