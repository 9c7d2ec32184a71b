// Every record has its model. But any string now passes for a column, so a misspelt
// one compiles and is quietly left out of the row.
export type Row = Record<string, unknown>;

export abstract class ActiveRecord {
  protected abstract readonly columns: readonly string[];

  getModel(): this {
    return this;
  }

  save(table: Row[]): void {
    const fields = Object.entries(this.getModel());
    const listed = fields.filter(([name]) => this.columns.includes(name));
    table.push(Object.fromEntries(listed));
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
