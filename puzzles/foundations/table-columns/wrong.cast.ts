// `keyof Row` is the right type in the wrong place. As a cast, it tells the
// compiler to trust whatever string arrives, so the next misspelt field
// will print `undefined` just as this one did. Make it a demand on the
// caller.
interface Column {
  heading: string;
  field: string;
}

export function table<Row>(rows: Row[], columns: Column[]): string[] {
  const grid = [columns.map((column) => column.heading)];
  for (const row of rows) {
    grid.push(
      columns.map((column) => String(row[column.field as keyof Row])),
    );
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
