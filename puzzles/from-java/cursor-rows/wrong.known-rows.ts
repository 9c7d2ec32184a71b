// The bound lists the rows that you know about today. Callers may name any row
// type that their cursor fits, and the intersection already sees to that.
import { Cursor, type Page, type Track } from "./library";

export class TrackCursor extends Cursor implements Track {
  constructor(private readonly table: [string, number][]) {
    super(table.length);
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

export class PageCursor extends Cursor implements Page {
  get label(): string {
    return `${this.index + 1} of ${this.size}`;
  }
}

class Rows<Row, C extends Cursor & Row> implements Iterable<Row> {
  constructor(private readonly cursor: C) {}

  *[Symbol.iterator](): Iterator<Row> {
    this.cursor.rewind();
    while (this.cursor.advance()) yield this.cursor;
  }
}

export function rowsOf<Row extends Partial<Track> | Page>(
  cursor: Cursor & Row,
): Iterable<Row> {
  return new Rows<Row, typeof cursor>(cursor);
}
