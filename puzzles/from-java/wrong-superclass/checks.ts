import { assertEqual, runTest, typeTest } from "covary/checks";
import { auditedQueries } from "./library";
import type { GrantMessage, Message } from "./library";
import {
  GrantFinderAction,
  MessageDashboardAction,
  MessageFinderAction,
} from "./puzzle";

const books: GrantMessage = { student: "S104", read: false, pounds: 150 };
const travel: GrantMessage = { student: "S221", read: true, pounds: 500 };
const rent: GrantMessage = { student: "S317", read: false, pounds: 2400 };
const reminder: Message = { student: "S104", read: false };

runTest("`atLeast` finds the larger grants", () => {
  const finder = new GrantFinderAction([books, travel, rent]);
  const large: GrantMessage[] = finder.atLeast(500);
  assertEqual(large, [travel, rent]);
  assertEqual(finder.atLeast(1000), [rent]);
});

runTest("unread grants still have their amounts", () => {
  const finder = new GrantFinderAction([books, travel, rent]);
  const amounts: number[] = finder.unread().map((grant) => grant.pounds);
  assertEqual(amounts, [150, 2400]);
  assertEqual(new GrantFinderAction([{ ...rent, read: true }]).unread(), []);
});

runTest("every search is counted for the auditors", () => {
  const before = auditedQueries();
  const finder = new GrantFinderAction([books, travel]);
  assertEqual(finder.queriesRun, 0);
  finder.atLeast(100);
  assertEqual(finder.queriesRun, 1);
  finder.unread();
  assertEqual(finder.queriesRun, 2);
  new MessageFinderAction([reminder]).unread();
  assertEqual(auditedQueries() - before, 3);
});

typeTest("a grant finder takes only messages about grants", () => {
  // @ts-expect-error
  new GrantFinderAction([reminder]);
});

runTest("the message finder still takes any message", () => {
  const finder = new MessageFinderAction([reminder, travel]);
  const unread: Message[] = finder.unread();
  assertEqual(unread, [reminder]);
});

typeTest("the message finder still takes nothing but messages", () => {
  // @ts-expect-error
  new MessageFinderAction([{ student: "S104" }]);
});

runTest("the dashboard still has its headline", () => {
  const post: Message[] = [];
  for (let count = 0; count < 50; count++) {
    const headline: string = new MessageDashboardAction(post).headline();
    assertEqual(headline, `Messages today: ${count}`);
    post.push(count % 3 === 0 ? travel : reminder);
  }
});
