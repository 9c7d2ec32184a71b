// The function can be called again, but `Readonly` stops at the first
// layer. Everything below still looks writable, and a write there throws.
import { freeze } from "./library";

export type Frozen<T> = Readonly<T>;

interface Config {
  pauseAfter: (failures: number) => number;
  download: {
    hours: [from: number, until: number];
    mirrors: { host: string; ping: number }[];
  };
}

export const config = freeze<Config>({
  pauseAfter: (failures) => 2 ** failures,
  download: {
    hours: [1, 5],
    mirrors: [
      { host: "far.example", ping: 180 },
      { host: "near.example", ping: 12 },
      { host: "mid.example", ping: 75 },
    ],
  },
});

export function plan(): string[] {
  const { mirrors } = config.download;
  const nearestFirst = mirrors.toSorted((a, b) => a.ping - b.ping);
  return nearestFirst.map(
    ({ host }, i) => `Try ${host}, then wait ${config.pauseAfter(i + 1)} s`,
  );
}
