export abstract class Cursor {
  protected index = -1;

  constructor(readonly size: number) {}

  /** Goes back to just before the first row. */
  rewind(): void {
    this.index = -1;
  }

  /** Moves to the next row, and says whether there was one. */
  advance(): boolean {
    if (this.index + 1 >= this.size) return false;
    this.index += 1;
    return true;
  }
}

export interface Track {
  readonly title: string;
  plays: number;
}

export interface Page {
  readonly label: string;
}
