import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { auditedQueries, ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";
import { GrantFinderAction, MessageDashboardAction, MessageFinderAction } from "./puzzle";

const rent: GrantMessage = { student: "S317", read: false, pounds: 2400 };
const notice: Message = { student: "S450", read: false };

const student = some.text({ max: 4 });
const anyMessage = some.object({ student, read: some.boolean() });
const anyGrant = some.object({ student, read: some.boolean(), pounds: some.integer(0, 9000) });

runTest("the auditors hear of every search, once", () => {
  const before = auditedQueries();
  const finder = new GrantFinderAction([rent]);
  finder.atLeast(100);
  assertEqual(auditedQueries() - before, 1, "auditedQueries() - before");
  finder.unread();
  assertEqual(auditedQueries() - before, 2, "auditedQueries() - before");
  new MessageFinderAction([notice]).unread();
  assertEqual(auditedQueries() - before, 3, "auditedQueries() - before");
});

runTest("each finder reports its own `queriesRun`, repeats included", () => {
  const grants = new GrantFinderAction([]);
  const messages = new MessageFinderAction([notice]);
  for (let round = 0; round < 1000; round++) {
    assertEqual(grants.queriesRun, round * 2, "grants.queriesRun");
    assertEqual(messages.queriesRun, round, "messages.queriesRun");
    grants.atLeast(0);
    grants.unread();
    messages.unread();
  }
});

typeTest("the grant finder gives grants, amounts and all", () => {
  const finder = new GrantFinderAction([rent]);
  const large: GrantMessage[] = finder.atLeast(100);
  const unread: readonly GrantMessage[] = finder.unread();
  // @ts-expect-error
  const largeTexts: readonly string[] = finder.atLeast(100);
  // @ts-expect-error
  const unreadTexts: readonly string[] = finder.unread();
});

typeTest("a grant finder takes any list of grants, and no other list", () => {
  type Taken = ConstructorParameters<typeof GrantFinderAction>[0];
  const anyList = (grants: readonly GrantMessage[]) => new GrantFinderAction(grants);
  const noOther = (taken: Taken): Iterable<GrantMessage> => taken;
  // @ts-expect-error
  new GrantFinderAction([rent, notice]);
});

typeTest("the message finder still takes messages of all kinds", () => {
  const parcel = { student: "S512", read: false, pounds: "two and a half" };
  const parcels: Message[] = new MessageFinderAction([parcel]).unread();
  return (post: readonly Message[]): Message[] => new MessageFinderAction(post).unread();
});

typeTest("the message finder still takes nothing but messages", () => {
  // @ts-expect-error
  new MessageFinderAction([{ student: "S104" }]);
  // @ts-expect-error
  new MessageFinderAction([{ read: false }]);
  type Taken = ConstructorParameters<typeof MessageFinderAction>[0];
  return (taken: Taken): Iterable<Message> => taken;
});

typeTest("the message finder does not take every message for a grant", () => {
  // @ts-expect-error
  const grants: GrantMessage[] = new MessageFinderAction([notice]).unread();
});

propertyTest(
  "the grant finder picks out the large grants and the unread ones",
  { grants: some.list(anyGrant, { max: 15 }), least: some.integer(0, 9000) },
  ({ grants, least }) => {
    const finder = new GrantFinderAction(grants.map((grant) => ({ ...grant })));
    for (const pounds of [least, grants[0]?.pounds ?? 0, 0]) {
      const large = grants.filter((grant) => grant.pounds >= pounds);
      assertEqual(finder.atLeast(pounds), large, `atLeast(${pounds})`);
    }
    assertEqual(finder.unread(), grants.filter((grant) => !grant.read), "unread()");
  },
);

propertyTest(
  "the message finder and the dashboard go on doing their jobs",
  { post: some.list(some.either(anyMessage, anyGrant), { max: 20 }) },
  ({ post }) => {
    const unread = post.filter((message) => !message.read);
    assertEqual(new MessageFinderAction(post).unread(), unread, "unread()");
    const headline: string = new MessageDashboardAction(post).headline();
    assertEqual(headline, `Messages today: ${post.length}`, "headline()");
  },
);

typeTest("the dashboard still takes any messages, and nothing else", () => {
  type Taken = ConstructorParameters<typeof MessageDashboardAction>[0];
  const anyList = (post: readonly Message[]) => new MessageDashboardAction(post);
  const noOther = (taken: Taken): Iterable<Message> => taken;
});

runTest("a search hands back the messages themselves", () => {
  const finder = new GrantFinderAction([rent]);
  assert(finder.atLeast(0)[0] === rent, "`atLeast` gave some other object.");
  assert(finder.unread()[0] === rent, "`unread` gave some other object.");
});

runTest("nothing is missed on a busy day", () => {
  const post: GrantMessage[] = [];
  while (post.length < 3000) post.push({ ...rent, pounds: post.length * 1000 });
  assertEqual(new GrantFinderAction(post).atLeast(1000).length, 2999, "atLeast(1000).length");
  assertEqual(new GrantFinderAction(post).unread().length, 3000, "unread().length");
  assertEqual(new MessageFinderAction(post).unread().length, 3000, "unread().length");
  assertEqual(new MessageDashboardAction(post).headline(), "Messages today: 3000", "headline()");
});

typeTest("a plain `MessageFinderAction` is still an `ObjectFinder` of messages", () => {
  class StudentFinder extends MessageFinderAction {
    about(student: string): Message[] {
      return this.query((message) => message.student === student);
    }
  }
  const finder: ObjectFinder<Message> = new StudentFinder([notice]);
});

typeTest("a dashboard's messages are still there for subclasses to read, and no more", () => {
  class Digest extends MessageDashboardAction {
    first(): Message | undefined {
      // @ts-expect-error
      this.messages = [];
      // @ts-expect-error
      this.messages.pop();
      return this.messages[0];
    }
  }
  // @ts-expect-error
  new MessageDashboardAction([notice]).messages;
});

typeTest("outsiders still cannot write their own queries, or alter the count", () => {
  return (grants: GrantFinderAction, messages: MessageFinderAction) => {
    // @ts-expect-error
    grants.query(() => true);
    // @ts-expect-error
    messages.query(() => true);
    // @ts-expect-error
    grants.queriesRun = 0;
  };
});
