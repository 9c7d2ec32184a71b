import { assertEqual, runTest, typeTest } from "covary/checks";
import { recipient, type Message, type Unsaved } from "./puzzle";

runTest("each kind of draft keeps its own properties", () => {
  assertEqual(recipient({ kind: "sms", phone: "0100" }), "0100");
});

typeTest("a text message needs a phone number", () => {
  // @ts-expect-error
  const draft: Unsaved<Message> = { kind: "sms" };
});

typeTest("a draft has no id", () => {
  // @ts-expect-error
  const draft: Unsaved<Message> = { kind: "sms", phone: "0100", id: 7 };
});

typeTest("other tables work too", () => {
  type Tag = { id: number; createdAt: string; name: string };
  type Payment =
    | { id: number; createdAt: string; by: "card"; lastFour: string }
    | { id: number; createdAt: string; by: "cash" };
  const tag: Unsaved<Tag> = { name: "urgent" };
  const card: Unsaved<Payment> = { by: "card", lastFour: "4242" };
});
