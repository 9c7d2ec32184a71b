import type ts from "typescript";
import type { Finding, Rule } from "../rule";

const LINE =
  "This comment hides the error on the next line, but the mistake is still there for the next caller to meet. Remove it, and change the types until the error goes by itself.";
const FILE =
  "This comment turns off checking for the whole file, so every mistake in it is hidden. Remove it, and take the errors one at a time.";

export const suppression: Rule = {
  kind: "suppression",
  principle: "An error that a comment hides is still there.",
  find: ({ subject }) => suppressionHatches(subject),
};

/** Asks the scanner which comments it honours, so every spelling that works counts, and no other. */
function suppressionHatches({ commentDirectives = [], checkJsDirective }: ts.SourceFile): Finding[] {
  const found = new Map<number, Finding>();
  const add = ({ pos, end }: ts.TextRange, message: string): void =>
    void found.set(end, { start: pos, end, message });
  for (const { range } of commentDirectives) add(range, LINE);
  if (checkJsDirective?.enabled === false) add(checkJsDirective, FILE);
  return [...found.values()];
}
