export interface Message {
  readonly student: string;
  readonly read: boolean;
}

export interface GrantMessage extends Message {
  readonly pounds: number;
}

let queriesInOffice = 0;

/** The auditors' own total, over all finders. */
export function auditedQueries(): number {
  return queriesInOffice;
}

export abstract class ObjectFinder<Row> {
  readonly #rows: readonly Row[];
  #queries = 0;

  constructor(rows: readonly Row[]) {
    this.#rows = rows;
  }

  /** The auditors want to know how often the records were searched. */
  get queriesRun(): number {
    return this.#queries;
  }

  protected query(matches: (row: Row) => boolean): Row[] {
    this.#queries += 1;
    queriesInOffice += 1;
    return this.#rows.filter(matches);
  }
}
