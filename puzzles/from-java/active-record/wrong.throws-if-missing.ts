// These two records remember to set `model`, but nothing makes the next one do
// so. It would compile, and throw at its first `save`. The compiler's complaint
// has only been put off until run time.
export type Row = Record<string, unknown>;

export abstract class ActiveRecord<T> {
  protected model?: T;
  protected abstract readonly columns: readonly (keyof T)[];

  getModel(): T {
    if (!this.model) throw new Error("No model");
    return this.model;
  }

  save(table: Row[]): void {
    const model = this.getModel();
    const row: Row = {};
    for (const column of this.columns) {
      row[String(column)] = model[column];
    }
    table.push(row);
  }
}

export class Player extends ActiveRecord<Player> {
  protected readonly columns = ["nickname", "rating"] as const;
  rating = 1200;

  constructor(public nickname: string) {
    super();
    this.model = this;
  }
}

export class Tournament extends ActiveRecord<Tournament> {
  protected readonly columns = ["venue"] as const;
  selected = false;

  constructor(public venue: string) {
    super();
    this.model = this;
  }
}
