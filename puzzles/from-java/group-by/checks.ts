import { assertEqual, runTest, typeTest } from "covary/checks";
import { Inspections, Repairs } from "./puzzle";

function repairsAt(hourlyRate: number): Repairs {
  const repairs = new Repairs(hourlyRate);
  repairs.tasks.push(
    { owner: "rigger", hours: 2 },
    { owner: "painter", hours: 6 },
    { owner: "rigger", hours: 5 },
  );
  return repairs;
}

runTest("each group of inspections can count its failures", () => {
  const all = new Inspections();
  all.tasks.push(
    { owner: "surveyor", passed: false },
    { owner: "diver", passed: true },
    { owner: "surveyor", passed: false },
  );
  const groups: Map<string, Inspections> = all.groupBy((task) => task.owner);
  const failures: number | undefined = groups.get("surveyor")?.failures();
  assertEqual(failures, 2);
  assertEqual(groups.get("diver")?.failures(), 0);
});

runTest("each group of repairs is charged at its list's rate", () => {
  for (const rate of [30, 45]) {
    const groups: Map<string, Repairs> = repairsAt(rate).groupBy((t) => t.owner);
    const cost: number | undefined = groups.get("rigger")?.cost();
    assertEqual(cost, 7 * rate);
  }
});

runTest("a group can be grouped again, by any kind of key", () => {
  const long = repairsAt(10).groupBy((task) => task.hours > 4).get(true);
  assertEqual(long?.groupBy((task) => task.owner).get("rigger")?.cost(), 50);
  const [slipway, quay] = [{ berths: 1 }, { berths: 4 }];
  const byPlace = repairsAt(10).groupBy((t) => (t.hours > 5 ? slipway : quay));
  assertEqual(byPlace.get(quay)?.cost(), 70);
});

runTest("a list with a `#private` field splits into groups that work", () => {
  class AuditedRepairs extends Repairs {
    #timesCosted = 0;

    override cost(): number {
      this.#timesCosted += 1;
      return super.cost();
    }
  }
  const repairs = new AuditedRepairs(30);
  repairs.tasks.push({ owner: "rigger", hours: 2 });
  assertEqual(repairs.groupBy((task) => task.owner).get("rigger")?.cost(), 60);
});

runTest("grouping leaves the original list alone", () => {
  const repairs = repairsAt(30);
  repairs.groupBy((task) => task.owner);
  assertEqual(repairs.tasks, repairsAt(30).tasks);
});

typeTest("a group is not mistaken for another kind of list", () => {
  // @ts-expect-error
  new Inspections().groupBy((task) => task.owner).get("diver")?.cost();
  // @ts-expect-error
  new Repairs(30).groupBy((task) => task.owner).get("rigger")?.failures();
});
