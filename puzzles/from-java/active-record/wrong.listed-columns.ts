// A misspelt column is caught, but only because the base class lists everybody's.
// A player may now claim a `venue`, and each new kind of record means a longer list.
export type Row = Record<string, unknown>;

type Column = "nickname" | "rating" | "venue";

export abstract class ActiveRecord {
  protected abstract readonly columns: readonly Column[];

  getModel(): this {
    return this;
  }

  save(table: Row[]): void {
    const fields = new Map<string, unknown>(Object.entries(this.getModel()));
    const row: Row = {};
    for (const column of this.columns) {
      row[column] = fields.get(column);
    }
    table.push(row);
  }
}

export class Player extends ActiveRecord {
  protected readonly columns = ["nickname", "rating"] as const;
  rating = 1200;

  constructor(public nickname: string) {
    super();
  }
}

export class Tournament extends ActiveRecord {
  protected readonly columns = ["venue"] as const;
  selected = false;

  constructor(public venue: string) {
    super();
  }
}
