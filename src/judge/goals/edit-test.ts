/** The goal that is about what the compiler would say after a later edit. */
import ts from "typescript";
import { applyEdits } from "../../common/edits";
import { compilerErrors, type Recompile } from "../../compiler/compilation";
import { parseAs } from "../../compiler/jsx";
import { nameOf, placeOf } from "../../compiler/syntax";
import type { Outcome } from "../verdict";
import type { PuzzleCompilation } from "../workspace";
import { errorsByGoal, textsGivenTo, type WrittenGoal } from "./goals";

/** `undefined` for any other goal. */
export function editOutcome(
  compilation: PuzzleCompilation,
  recompile: Recompile,
  goal: WrittenGoal,
): Outcome | undefined {
  const { helper, node, place } = goal;
  if (!ts.isCallExpression(node) || helper !== "editTest") return undefined;
  const { subject, checks, files } = compilation;
  // An error that is there already would pass for a refusal of the edit.
  if (compilerErrors({ ...compilation, files: [subject] }).all.length > 0)
    return { state: "blocked", message: "Waits for the errors in your file to be fixed." };

  const [from = "", to = "", then] = textsGivenTo(node);
  const libraries = files.filter((file) => file !== subject && file !== checks);
  const [found] = [...libraries, subject].flatMap((file) => findCode(file, from) ?? []);
  if (!found)
    return {
      state: "failed",
      message: `This check edits \`${from}\`, which your file no longer has. Put it back.`,
      place,
    };

  const { file, start, end } = found;
  const failed = (message: string): Outcome => ({
    state: "failed",
    message,
    place: placeOf(file, start, end),
  });
  const edited = recompile({ [nameOf(file)]: applyEdits(file.text, [{ start, end, text: to }]) });
  const edit = `If \`${from}\` is changed to \`${to}\``;
  const [own] = compilerErrors({ ...edited, files: [edited.subject] }).all;
  if (then === "refused")
    return own ? { state: "met" } : failed(`${edit}, your file still compiles. It should be refused.`);
  if (own) return failed(`${edit}, your file stops compiling: ${firstLineOf(own)}`);

  // The checks have kept their text, so the goal is where it was.
  const inChecks = compilerErrors({ ...edited, files: edited.users }).all.map((each) => ({
    ...each,
    file: checks,
  }));
  const [broken] = errorsByGoal(compilation, [goal], inChecks)
    .flat()
    .flatMap((index) => inChecks[index] ?? []);
  return broken ? failed(`${edit}, your types do not follow: ${firstLineOf(broken)}`) : { state: "met" };
}

/** Compares tokens, so that spacing, comments and the kind of quotes make no difference. */
function findCode(
  file: ts.SourceFile,
  code: string,
): { file: ts.SourceFile; start: number; end: number } | undefined {
  const [tokens, wanted] = [tokensOf(file), tokensOf(parseAs(false, code)).map(spellingOf)];
  const spellings = tokens.map(spellingOf);
  const at = spellings.findIndex((_, index) =>
    wanted.every((each, offset) => spellings[index + offset] === each),
  );
  const [first, last] = [tokens[at], tokens[at + wanted.length - 1]];
  return first && last && { file, start: first.getStart(), end: last.end };
}

function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node) || node.getWidth() === 0) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}

function spellingOf(token: ts.Node): string {
  return ts.isStringLiteralLike(token) ? JSON.stringify(token.text) : token.getText();
}

function firstLineOf({ messageText }: ts.Diagnostic): string {
  return typeof messageText === "string" ? messageText : messageText.messageText;
}
