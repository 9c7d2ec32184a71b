import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Cursor, Page, Track } from "./library";
import { PageCursor, rowsOf, TrackCursor } from "./puzzle";

runTest("a loop reads each track, and its changes reach the table", () => {
  const table: [string, number][] = [["Low Tide", 3], ["Ferry", 0]];
  const titles: string[] = [];
  for (const track of rowsOf<Track>(new TrackCursor(table))) {
    titles.push(track.title);
    track.plays += 1;
  }
  assertEqual(titles, ["Low Tide", "Ferry"]);
  assertEqual(table, [["Low Tide", 4], ["Ferry", 1]]);
});

runTest("pages work too, and every loop starts from the top", () => {
  const pages = rowsOf<Page>(new PageCursor(2));
  const labels = () => Array.from(pages, (page) => page.label);
  assertEqual(labels(), ["1 of 2", "2 of 2"]);
  assertEqual(labels(), ["1 of 2", "2 of 2"]);
});

typeTest("a row cannot move the cursor", () => {
  for (const track of rowsOf<Track>(new TrackCursor([]))) {
    // @ts-expect-error
    track.advance();
    // @ts-expect-error
    track.rewind();
  }
});

typeTest("a caller may ask for fewer columns, and sees only those", () => {
  interface Titled {
    readonly title: string;
  }
  for (const row of rowsOf<Titled>(new TrackCursor([]))) {
    const title: string = row.title;
    // @ts-expect-error
    row.plays;
  }
});

typeTest("a caller may name a row type of their own", () => {
  interface Statistic {
    readonly plays: number | string;
  }
  for (const row of rowsOf<Statistic>(new TrackCursor([]))) {
    const plays: number | string = row.plays;
  }
});

typeTest("a cursor must have all the columns asked for", () => {
  interface RatedTrack extends Track {
    stars: number;
  }
  return (someCursor: Cursor) => {
    // @ts-expect-error
    rowsOf<Track>(new PageCursor(2));
    // @ts-expect-error
    rowsOf<RatedTrack>(new TrackCursor([]));
    // @ts-expect-error
    rowsOf<Page>(someCursor);
  };
});

typeTest("a track by itself is not a cursor", () => {
  // @ts-expect-error
  rowsOf<Track>({ title: "Ferry", plays: 0 });
});
