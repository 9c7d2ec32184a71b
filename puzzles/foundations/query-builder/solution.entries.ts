import { column, walks } from "./library";

interface Entry<Row, Result> {
  readonly row: Row;
  readonly result: Result;
}

type NumberColumns<Result> = {
  [Name in keyof Result as Result[Name] extends number ? Name : never]: 1;
};

class Query<Row, Result> {
  constructor(private readonly entries: readonly Entry<Row, Result>[]) {}

  where(test: (row: Row) => boolean) {
    return new Query(this.entries.filter(({ row }) => test(row)));
  }

  select<Name extends Exclude<keyof Row, keyof Result> & string>(
    name: Name,
  ) {
    return this.add(name, (row) => row[name]);
  }

  compute<Name extends string, Value>(
    name: Exclude<Name, keyof Result>,
    value: (row: Row) => Value,
  ) {
    return this.add<Name, Value>(name, value);
  }

  sortBy(name: keyof NumberColumns<Result> & keyof Result) {
    return new Query(
      this.entries.toSorted(
        (a, b) => Number(a.result[name]) - Number(b.result[name]),
      ),
    );
  }

  run(): Result[] {
    return this.entries.map(({ result }) => result);
  }

  private add<Name extends string, Value>(
    name: Name,
    value: (row: Row) => Value,
  ): Query<Row, Result & Record<Name, Value>> {
    return new Query(
      this.entries.map(({ row, result }) => ({
        row,
        result: { ...result, ...column(name, value(row)) },
      })),
    );
  }
}

export function from<Row>(rows: readonly Row[]) {
  return new Query(rows.map((row) => ({ row, result: {} })));
}

export const leaflet = from(walks)
  .where((walk) => !walk.muddy)
  .select("name")
  .compute("hours", (walk) => walk.km / 5 + walk.climb / 600)
  .sortBy("hours")
  .run()
  .map(({ name, hours }) => `${name.toUpperCase()} ${hours.toFixed(1)} h`);
