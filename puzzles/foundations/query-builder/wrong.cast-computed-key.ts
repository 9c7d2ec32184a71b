// A computed key is typed as any string, so this cast is the usual answer. This
// puzzle can do without it, because the library's `column` makes the same
// object with the right type. See [a function that keeps such a cast from its
// callers](#/at-work/pick-fields).
import { walks } from "./library";

type Unused<Name, Result> = Name extends keyof Result ? never : unknown;

type Numeric<Result> = {
  [Name in keyof Result]: Result[Name] extends number ? Name : never;
}[keyof Result];

class Query<Row, Result> {
  constructor(
    private readonly rows: readonly Row[],
    private readonly shape: (row: Row) => Result,
  ) {}

  where(test: (row: Row) => boolean): Query<Row, Result> {
    return new Query(this.rows.filter(test), this.shape);
  }

  select<Name extends keyof Row & string>(
    name: Name & Unused<Name, Result>,
  ): Query<Row, Result & Record<Name, Row[Name]>> {
    return this.compute<Name, Row[Name]>(name, (row) => row[name]);
  }

  compute<Name extends string, Value>(
    name: Name & Unused<Name, Result>,
    value: (row: Row) => Value,
  ): Query<Row, Result & Record<Name, Value>> {
    return new Query(this.rows, (row) => ({
      ...this.shape(row),
      ...({ [name]: value(row) } as Record<Name, Value>),
    }));
  }

  sortBy(name: Numeric<Result>): Query<Row, Result> {
    const rank = (row: Row) => Number(this.shape(row)[name]);
    const sorted = this.rows.toSorted((a, b) => rank(a) - rank(b));
    return new Query(sorted, this.shape);
  }

  run(): Result[] {
    return this.rows.map(this.shape);
  }
}

export function from<Row>(rows: readonly Row[]): Query<Row, {}> {
  return new Query(rows, () => ({}));
}

export const leaflet = from(walks)
  .where((walk) => !walk.muddy)
  .select("name")
  .compute("hours", (walk) => walk.km / 5 + walk.climb / 600)
  .sortBy("hours")
  .run()
  .map(({ name, hours }) => `${name.toUpperCase()} ${hours.toFixed(1)} h`);
