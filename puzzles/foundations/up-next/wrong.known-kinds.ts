// This lists the kinds of queue that exist today, and shuts out the next
// one. `upNext` never looks inside an item, so a plain `T` will do.
export function upNext<
  T extends string | { title: string } | { episode: number },
>(queue: T[], now: number): T | undefined {
  return queue[now + 1];
}

const stations = ["Jazz", "News", "Weather"];
export const station = upNext(stations, 0)?.toUpperCase();

const album = [
  { title: "Low Tide", seconds: 214 },
  { title: "Night Ferry", seconds: 187 },
];
const track = upNext(album, 0);
//    ^?
export const banner = track ? `Up next: ${track.title}` : "The end";
