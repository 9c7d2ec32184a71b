import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Account, SoloAccount, TeamAccount, type Plan } from "./library";
import { freeSeats, User } from "./puzzle";

interface SchoolPlan extends Plan {
  readonly classrooms: number;
}

class SchoolAccount extends Account<SchoolPlan> {
  term = "autumn";
}

runTest("an owner can count the team's free seats", () => {
  const owner = new User(new TeamAccount({ name: "Studio", seats: 5 }));
  owner.account.members.push("design", "sales");
  const free: number = freeSeats(owner);
  assertEqual(free, 3);
  owner.switchTo({ name: "Agency", seats: 12 });
  owner.account.members.push("support");
  assertEqual(freeSeats(owner), 9);
});

typeTest("one type argument settles both the account and its plan", () => {
  return (head: User<SchoolAccount>) => {
    const term: string = head.account.term;
    const plan: SchoolPlan = head.currentPlan();
  };
});

typeTest("a solo plan has no seats", () => {
  return (user: User<SoloAccount>) => {
    // @ts-expect-error
    user.currentPlan().seats;
    const plus = user.switchTo({ name: "Plus", gigabytes: 200 });
    // @ts-expect-error
    plus.seats;
  };
});

typeTest("a team can switch only to another team plan", () => {
  return (owner: User<TeamAccount>, solo: SoloAccount, somePlan: Plan) => {
    // @ts-expect-error
    owner.switchTo(solo.plan);
    // @ts-expect-error
    owner.switchTo(somePlan);
  };
});

typeTest("every other kind of account keeps to its own plans too", () => {
  return <P extends Plan>(user: User<Account<P>>, own: P, somePlan: Plan) => {
    const old: P = user.switchTo(own);
    // @ts-expect-error
    user.switchTo(somePlan);
  };
});

runTest("the current plan is whichever the account holds now", () => {
  const account = new SoloAccount({ name: "Basic", gigabytes: 5 });
  const user = new User(account);
  account.plan = { name: "Plus", gigabytes: 200 };
  assert(user.currentPlan() === account.plan, "Expected the account's plan.");
});

runTest("switching updates the account and returns the old plan", () => {
  const village: SchoolPlan = { name: "Village", classrooms: 4 };
  const town: SchoolPlan = { name: "Town", classrooms: 20 };
  const head = new User(new SchoolAccount(village));
  const old = head.switchTo(town);
  assert(old === village, "Expected the very plan that was given up.");
  assert(head.account.plan === town, "Expected the very plan that was chosen.");
  assertEqual([old.classrooms, head.currentPlan().classrooms], [4, 20]);
});
