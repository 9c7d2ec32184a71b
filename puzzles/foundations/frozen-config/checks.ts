import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { freeze } from "./library";
import { config, plan, type Frozen } from "./puzzle";

runTest("the plan tries the nearest mirror first", () => {
  const steps: string[] = plan();
  assertEqual(steps, [
    "Try near.example, then wait 2 s",
    "Try mid.example, then wait 4 s",
    "Try far.example, then wait 8 s",
  ]);
});

runTest("the configuration stays frozen, and in its first order", () => {
  const { mirrors } = config.download;
  assert(Object.isFrozen(mirrors), "The mirrors are not frozen");
  assertEqual(mirrors.map((mirror) => mirror.ping), [180, 12, 75]);
});

typeTest("objects and arrays refuse to be changed", () => {
  // @ts-expect-error
  config.pauseAfter = () => 0;
  // @ts-expect-error
  config.download.mirrors = [];
  // @ts-expect-error
  config.download.mirrors.push({ host: "new.example", ping: 1 });
  // @ts-expect-error
  config.download.mirrors[0].ping = 0;
});

typeTest("a frozen tuple keeps its shape", () => {
  const hours: readonly [number, number] = config.download.hours;
  // @ts-expect-error
  config.download.hours[0] = 9;
  return (job: Frozen<[string, { tries: number }, boolean]>) => {
    const tries: number = job[1].tries;
    // @ts-expect-error
    job[1].tries = 0;
  };
});

runTest("functions keep their parameters and results, at any depth", () => {
  const words = (text: string, most: number) => text.split(" ", most);
  const log = freeze({ readers: [{ words }] });
  const found = log.readers[0].words("All done today", 2);
  type _ = Expect<Equal<typeof found, string[]>>;
  assertEqual(found, ["All", "done"]);
  // @ts-expect-error
  const misuse = () => log.readers[0].words(2, "All done today");
});

interface Folder {
  name: string;
  backup: "daily" | "never";
  parent: Folder;
  inside: Folder[];
  quota?: { megabytes: number } | null;
}

typeTest("there is no depth at which the ice runs out", () => {
  return (root: Frozen<Folder>) => {
    const halfway = root.inside[0].inside[0].inside[0];
    const deep = halfway.inside[0].inside[0].inside[0];
    type _ = Expect<Equal<typeof deep.backup, "daily" | "never">>;
    // A folder down here is frozen just as hard as one at the top.
    type Same = Expect<Equal<typeof deep.parent, typeof root.parent>>;
    // @ts-expect-error
    deep.name = "Thawed";
    // @ts-expect-error
    deep.inside.pop();
  };
});

typeTest("a part that may be missing is frozen when it is there", () => {
  return (root: Frozen<Folder>) => {
    // @ts-expect-error
    root.quota.megabytes;
    if (!root.quota) return;
    const limit: number = root.quota.megabytes;
    // @ts-expect-error
    root.quota.megabytes = limit * 2;
  };
});
