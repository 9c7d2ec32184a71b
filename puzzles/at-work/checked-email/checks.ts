import { assertEqual, runTest, typeTest } from "covary/checks";
import { invite, parseEmail, type Email } from "./puzzle";

runTest("parseEmail gives a tidied Email, or undefined", () => {
  const email: Email | undefined = parseEmail(" Wren@Example.com ");
  assertEqual(email, "wren@example.com");
  assertEqual(parseEmail("wren"), undefined);
});

typeTest("a string that has not been checked is not an Email", () => {
  // @ts-expect-error
  const email: Email = "wren@example.com";
});

typeTest("a caller must allow for a bad address", () => {
  // @ts-expect-error
  const email: Email = parseEmail("wren");
});

runTest("invite sends to tidied addresses, and returns the bad lines", () => {
  const sent: string[] = [];
  const refused = invite(["Kit@Example.com ", "kit"], (to) => sent.push(to));
  assertEqual(sent, ["kit@example.com"]);
  assertEqual(refused, ["kit"]);
});
