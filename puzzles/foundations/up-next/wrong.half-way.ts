// Nearly. The queue can hold anything now, but the result still claims to
// be a string. It should be whatever the queue holds.
export function upNext<T>(queue: T[], now: number): string | undefined {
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
