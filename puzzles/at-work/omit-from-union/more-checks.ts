import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import { recipient, type Message, type Unsaved } from "./puzzle";

// harmless: `T` of `Unsaved` bounded to its uses on show
// Every record has an `id`, so `Unsaved` may ask for one.

interface Row {
  id: number;
  createdAt: string;
}
interface Photo extends Row {
  readonly url: string;
  caption?: string;
  size: { id: number; width: number };
}
interface Note extends Row {
  text: string | null;
}

typeTest("an email needs an address, and its subject stays optional", () => {
  const plain: Unsaved<Message> = { kind: "email", address: "a@example.com" };
  const titled: Unsaved<Message> = { kind: "email", address: "a@example.com", subject: "Hi" };
  // @ts-expect-error
  recipient({ kind: "email", subject: "Hi" });
  // @ts-expect-error
  recipient({ kind: "email", phone: "0100" });
});

typeTest("both properties are removed", () => {
  // @ts-expect-error
  const dated: Unsaved<Note> = { text: "Hi", createdAt: "today" };
  // @ts-expect-error
  const numbered: Unsaved<Photo | Note> = { text: "Hi", id: 1 };
});

typeTest("a union with no tag keeps its members", () => {
  const note: Unsaved<Photo | Note> = { text: null };
  const photo: Unsaved<Photo | Note> = { url: "a.png", caption: "", size: { id: 1, width: 80 } };
  // @ts-expect-error
  const neither: Unsaved<Photo | Note> = {};
});

typeTest("nothing more is removed or changed", () => {
  function save(draft: Unsaved<Photo | Note>): Photo | Note {
    return { ...draft, id: 1, createdAt: "today" };
  }
  function read(draft: Unsaved<Photo>) {
    const caption: string | undefined = draft.caption;
    const sizeId: number = draft.size.id;
  }
});

typeTest("a `readonly` property stays so, and no other becomes so", () => {
  function edit(draft: Unsaved<Photo | Note>) {
    if ("text" in draft) return;
    draft.caption = "Harbour";
    // @ts-expect-error
    draft.url = "b.png";
  }
});

typeTest("a saved message is as it was", () => {
  function read(message: Message) {
    const id: number = message.id;
    const createdAt: string = message.createdAt;
    const kind: "email" | "sms" = message.kind;
    const to: string = message.kind === "email" ? message.address : message.phone;
  }
});

propertyTest("the recipient is still the address or the phone number", { to: some.text() }, ({ to }) => {
  const byEmail: string = recipient({ kind: "email", address: to, subject: "Hi" });
  assertEqual(byEmail, to);
  assertEqual(recipient({ kind: "sms", phone: to }), to);
});
