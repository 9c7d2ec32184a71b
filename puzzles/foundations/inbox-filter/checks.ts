import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { only, toAll } from "./library";
import { clearOut, sendAwayNotice, subjects, type Message } from "./puzzle";

const inbox: Message[] = [
  { kind: "email", from: "the library", subject: "Overdue" },
  { kind: "reminder", note: "Bins" },
  { kind: "voicemail", from: "the dentist", seconds: 14 },
];

runTest("the inbox can be listed, answered and cleared", () => {
  const listed: string[] = subjects(inbox);
  const answered: string[] = sendAwayNotice(inbox);
  const cleared: string[] = clearOut(inbox);
  assertEqual(listed, ["Overdue"]);
  assertEqual(answered, [
    "Replied to the library",
    "Replied to the dentist",
  ]);
  assertEqual(cleared, [
    "Archived email",
    "Archived reminder",
    "Archived voicemail",
  ]);
});

typeTest("a filter keeps the kinds asked for, and no others", () => {
  const kept = only(inbox, "email", "reminder");
  const kinds = kept.map((message) => message.kind);
  type _ = Expect<Equal<typeof kinds, ("email" | "reminder")[]>>;
  // @ts-expect-error
  kept.map((message) => message.subject);
});

typeTest("a list that may hold a reminder cannot be replied to", () => {
  // @ts-expect-error
  toAll(inbox, "reply");
  // @ts-expect-error
  toAll(only(inbox, "reminder"), "reply");
});

type Post =
  | { kind: "letter"; from: string; pages: number }
  | { kind: "parcel"; from: string; grams: number }
  | { kind: "postcard"; from?: string };

typeTest("the filter sorts paper post too, whatever is in it", () => {
  function unwrap<Gift>(doormat: (Post | { kind: "box"; gift: Gift })[]) {
    const weights = only(doormat, "parcel").map((parcel) => parcel.grams);
    type _weights = Expect<Equal<typeof weights, number[]>>;
    const gifts: Gift[] = only(doormat, "box").map((box) => box.gift);
  }
});

typeTest("post can be answered only if it is sure to have a sender", () => {
  return (doormat: Post[]) => {
    toAll(only(doormat, "letter", "parcel"), "reply");
    toAll(only(doormat, "letter", "parcel"), "archive");
    // @ts-expect-error
    toAll(doormat, "reply");
    const unsigned = { kind: "letter", from: null } as const;
    // @ts-expect-error
    toAll([unsigned], "reply");
  };
});

typeTest("it is the sender that counts, whatever the kind", () => {
  return (kind: string) => {
    toAll([{ kind, from: "a friend" }], "reply");
    // @ts-expect-error
    toAll([{ kind }], "reply");
  };
});
