// This compiles, but the player made to be the model needs a model too, and so
// does that one. The first `new Player` never returns.
export type Row = Record<string, unknown>;

export abstract class ActiveRecord<T> {
  protected abstract readonly columns: readonly (keyof T)[];

  constructor(private readonly model: T) {}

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
  protected readonly columns = ["nickname", "rating"] as const;
  rating = 1200;

  constructor(public nickname: string) {
    super(new Player(nickname));
  }
}

export class Tournament extends ActiveRecord<Tournament> {
  protected readonly columns = ["venue"] as const;
  selected = false;

  constructor(public venue: string) {
    super(new Tournament(venue));
  }
}
