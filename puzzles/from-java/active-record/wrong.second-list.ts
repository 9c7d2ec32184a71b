// This is safe, but each column is now named twice, and a name misspelt in both
// places is noticed only where `save` is called. `keyof` can find the names for you.
export type Row = Record<string, unknown>;

export abstract class ActiveRecord<Column extends string> {
  protected abstract readonly columns: readonly Column[];

  getModel(): this {
    return this;
  }

  save(this: ActiveRecord<Column> & Record<Column, unknown>, table: Row[]): void {
    const row: Row = {};
    for (const column of this.columns) {
      row[column] = this[column];
    }
    table.push(row);
  }
}

export class Player extends ActiveRecord<"nickname" | "rating"> {
  protected readonly columns = ["nickname", "rating"] as const;
  rating = 1200;

  constructor(public nickname: string) {
    super();
  }
}

export class Tournament extends ActiveRecord<"venue"> {
  protected readonly columns = ["venue"] as const;
  selected = false;

  constructor(public venue: string) {
    super();
  }
}
