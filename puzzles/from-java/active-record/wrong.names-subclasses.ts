// The base class now has to know every kind of record, and it ignores the columns
// that they list. The next kind will not be saved properly.
export type Row = Record<string, unknown>;

export abstract class ActiveRecord {
  protected abstract readonly columns: readonly (keyof this)[];

  getModel(): this {
    return this;
  }

  save(table: Row[]): void {
    if (this instanceof Player) {
      table.push({ nickname: this.nickname, rating: this.rating });
    } else if (this instanceof Tournament) {
      table.push({ venue: this.venue });
    }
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
