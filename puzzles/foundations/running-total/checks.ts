import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Day } from "./library";
import {
  distanceSoFar,
  hillsSoFar,
  latestSoFar,
  postcards,
} from "./puzzle";

const walk: Day[] = [
  { to: "Wasdale", km: 14, hills: ["Pillar"], inn: false },
  { to: "Rosthwaite", km: 17, hills: ["Gable", "Pillar"], inn: true },
  { to: "Grasmere", km: 12, hills: [], inn: false },
];

runTest("there is a postcard for every evening", () => {
  const sent: readonly string[] = postcards(walk);
  assertEqual(sent, [
    "14 km. PILLAR! Last bath: home.",
    "31 km. PILLAR, GABLE! Last bath: Rosthwaite.",
    "43 km. PILLAR, GABLE! Last bath: Rosthwaite.",
  ]);
});

runTest("a walk of no days has no postcards", () => {
  assertEqual(postcards([]), []);
});

runTest("the distances are numbers", () => {
  const distances: readonly number[] = distanceSoFar(walk);
  assertEqual(distances, [14, 31, 43]);
});

runTest("the hills are known to be strings", () => {
  const names: string[][] = hillsSoFar(walk).map((hills) => [...hills]);
  assertEqual(names, [
    ["Pillar"],
    ["Pillar", "Gable"],
    ["Pillar", "Gable"],
  ]);
});

runTest("`latestSoFar` follows other lists too", () => {
  const frosts = latestSoFar([4, 0, 3, -5], (celsius) => celsius <= 0);
  assertEqual(frosts, [null, 0, 0, -5]);
});

typeTest("`latestSoFar` keeps the type of any list", () => {
  function follow<Thing>(things: Thing[]): readonly (Thing | null)[] {
    return latestSoFar(things, () => true);
  }
});

typeTest("there may have been no inn yet", () => {
  const inns = latestSoFar(walk, (day) => day.inn);
  inns[0]?.to;
  // @ts-expect-error
  inns[0].to;
});
