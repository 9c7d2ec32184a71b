// This rescues the pair of hours, and every other tuple still comes out as
// an array of any length. See what the mapped type does with a tuple when
// left to itself.
import { freeze } from "./library";

export type Frozen<T> =
  T extends (...args: never[]) => unknown ? T
  : T extends [number, number] ? readonly [number, number]
  : T extends (infer Item)[] ? readonly Frozen<Item>[]
  : { readonly [K in keyof T]: Frozen<T[K]> };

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
