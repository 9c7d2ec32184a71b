import { column, walks } from "./library";

class Query<Row> {
  private shape = (row: Row): Record<string, unknown> => ({});

  constructor(private rows: readonly Row[]) {}

  where(test: (row: Row) => boolean): this {
    this.rows = this.rows.filter(test);
    return this;
  }

  select(name: keyof Row & string): this {
    return this.compute(name, (row) => row[name]);
  }

  compute(name: string, value: (row: Row) => unknown): this {
    const before = this.shape;
    this.shape = (row) => ({ ...before(row), ...column(name, value(row)) });
    return this;
  }

  sortBy(name: string): this {
    const rank = (row: Row) => Number(this.shape(row)[name]);
    this.rows = this.rows.toSorted((a, b) => rank(a) - rank(b));
    return this;
  }

  run() {
    return this.rows.map(this.shape);
  }
}

export function from<Row>(rows: readonly Row[]) {
  return new Query(rows);
}

export const leaflet = from(walks)
  .where((walk) => !walk.muddy)
  .select("name")
  .compute("hours", (walk) => walk.km / 5 + walk.climb / 600)
  .sortBy("hours")
  .run()
  .map(({ name, hours }) => `${name.toUpperCase()} ${hours.toFixed(1)} h`);
