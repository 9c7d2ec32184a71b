import { Cursor, type Page, type Track } from "./library";

abstract class RowCursor<Row> extends Cursor {
  abstract row(): Row;
}

export class TrackCursor extends RowCursor<Track> {
  constructor(private readonly table: [string, number][]) {
    super(table.length);
  }

  row(): Track {
    return this;
  }

  get title(): string {
    return this.table[this.index][0];
  }

  get plays(): number {
    return this.table[this.index][1];
  }

  set plays(count: number) {
    this.table[this.index][1] = count;
  }
}

export class PageCursor extends RowCursor<Page> {
  row(): Page {
    return this;
  }

  get label(): string {
    return `${this.index + 1} of ${this.size}`;
  }
}

class Rows<Row> implements Iterable<Row> {
  constructor(private readonly cursor: RowCursor<Row>) {}

  *[Symbol.iterator](): Iterator<Row> {
    this.cursor.rewind();
    while (this.cursor.advance()) yield this.cursor.row();
  }
}

export function rowsOf<Row>(cursor: RowCursor<Row>): Iterable<Row> {
  return new Rows<Row>(cursor);
}
