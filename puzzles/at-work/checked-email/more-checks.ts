import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { invite, parseEmail, type Email } from "./puzzle";

// harmless: `readonly` dropped from `brand` in `Email`
// The brand exists only in the type, and the story does not fix its form.

typeTest("an Email can be used as a string, but a string is not an Email", () => {
  function use(email: Email, typedIn: string) {
    const text: string = email;
    // @ts-expect-error
    const unchecked: Email = typedIn;
    // @ts-expect-error
    const edited: Email = email.slice(1);
  }
});

typeTest("what passes the check is an Email", () => {
  const email = parseEmail("wren@example.com");
  if (email !== undefined) {
    const checked: Email = email;
    const length: number = email.length;
  }
});

typeTest("invite works with a sender that takes only an Email", () => {
  const refused: readonly string[] = invite(["wren@example.com"], (to: Email) => {});
  // @ts-expect-error
  invite(["wren@example.com"], (to: number) => {});
});

runTest("an Email is an ordinary string at run time", () => {
  assertEqual(typeof parseEmail("wren@example.com"), "string");
});

runTest("a bad address gives undefined", () => {
  for (const text of ["", " ", "@", "wren@", "@example.com", "wren@example", "a b@example.com", "a@b@example.com"]) {
    assertEqual(parseEmail(text), undefined, `parseEmail("${text}")`);
  }
});

propertyTest("a good address is trimmed and put in lower case", { n: some.integer(0) }, ({ n }) => {
  const email: string | undefined = parseEmail(`\t Desk.${n}@Mail.Example.ORG `);
  assertEqual(email, `desk.${n}@mail.example.org`);
});

propertyTest(
  "invite sends to each good address in order, and returns the other lines as they were typed",
  { good: some.list(some.boolean(), { max: 30 }) },
  ({ good }) => {
    const lines = good.map((ok, n) => (ok ? ` Desk${n % 3}@Example.com` : " No".repeat(n % 3)));
    const sent: string[] = [];
    const refused = invite(Object.freeze(lines), (to) => void sent.push(to));
    assertEqual(sent, good.flatMap((ok, n) => (ok ? [`desk${n % 3}@example.com`] : [])), "the addresses sent to");
    assertEqual(refused, lines.filter((_, n) => !good[n]), "invite(lines, send)");
  },
);
