export type Row = Record<string, unknown>;

export abstract class ActiveRecord<T> {
  protected abstract readonly model: T;
  protected abstract readonly columns: readonly (keyof T)[];

  getModel(): T {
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
  protected readonly model: Player = this;
  protected readonly columns = ["nickname", "rating"] as const;
  rating = 1200;

  constructor(public nickname: string) {
    super();
  }
}

export class Tournament extends ActiveRecord<Tournament> {
  protected readonly model: Tournament = this;
  protected readonly columns = ["venue"] as const;
  selected = false;

  constructor(public venue: string) {
    super();
  }
}
