import { assertEqual, runTest, typeTest } from "covary/checks";
import type { GrantMessage, Message } from "./library";
import { GrantFinderAction, MessageFinderAction } from "./puzzle";

const books: GrantMessage = { student: "S104", read: false, pounds: 150 };
const travel: GrantMessage = { student: "S221", read: true, pounds: 500 };
const reminder: Message = { student: "S104", read: false };

runTest("`atLeast` finds the larger grants, and counts the search", () => {
  const finder = new GrantFinderAction([books, travel]);
  assertEqual(finder.atLeast(500), [travel]);
  assertEqual(finder.queriesRun, 1);
});

runTest("unread grants still have their amounts", () => {
  const unread = new GrantFinderAction([books, travel]).unread();
  assertEqual(unread[0]?.pounds, 150);
});

typeTest("a grant finder takes only messages about grants", () => {
  // @ts-expect-error
  new GrantFinderAction([reminder]);
});

runTest("the message finder still takes any message", () => {
  const finder: MessageFinderAction =
    new MessageFinderAction([reminder, travel]);
  assertEqual(finder.unread(), [reminder]);
});
