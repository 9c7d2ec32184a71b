// Nearly. After the last track there is nothing, and a plain `T` hides that
// from callers. Keep the `| undefined` in the result.
export function upNext<T>(queue: T[], now: number): T {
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
