import ts from "typescript";
import type { PuzzleCode } from "../../pack/pack";

const { SyntaxKind: Kind } = ts;
const MAX_REMEMBERED = 40;

/** The note of the wrong answer that the attempt is, layout and comments aside. */
export function noteFor(
  { starter, wrongAnswers = [] }: PuzzleCode,
  attempt: ts.SourceFile,
): string | undefined {
  if (wrongAnswers.length === 0) return undefined;
  const shape = shapeOf(attempt);
  const match = wrongAnswers.find(({ code }) => rememberedShape(code) === shape);
  return match && shape !== rememberedShape(starter) ? leadingComment(match.code) || undefined : undefined;
}

const remembered = new Map<string, string>();

function rememberedShape(code: string): string {
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  const shape =
    remembered.get(code) ?? shapeOf(ts.createSourceFile("puzzle.ts", code, ts.ScriptTarget.Latest, true));
  remembered.set(code, shape);
  return shape;
}

/** The tokens without the choices that a formatter makes. A suppression comment is no mere comment, so it counts. */
function shapeOf(file: ts.SourceFile): string {
  const tokens =
    file.commentDirectives?.length || file.checkJsDirective?.enabled === false ? ["suppressed"] : [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isJSDoc(node) || isLayout(node)) continue;
    if (ts.isStringLiteralLike(node)) tokens.push(JSON.stringify(node.text));
    else if (ts.isToken(node)) tokens.push(node.getText(file));
    else for (const child of node.getChildren(file)) pending.push(child);
  }
  return tokens.join(" ");
}

function isLayout({ kind, parent }: ts.Node): boolean {
  if (kind === Kind.OpenParenToken || kind === Kind.CloseParenToken) return ts.isArrowFunction(parent);
  return (
    kind === Kind.SemicolonToken ||
    kind === Kind.CommaToken ||
    (kind === Kind.BarToken && ts.isUnionTypeNode(parent))
  );
}

function leadingComment(code: string): string {
  return (ts.getLeadingCommentRanges(code, 0) ?? [])
    .flatMap(({ pos, end }) => code.slice(pos, end).split("\n"))
    .map((line) =>
      line
        .replace(/\*\/\s*$/, "")
        .replace(/^\s*(\/\/+|\/?\*+)/, "")
        .trim(),
    )
    .filter((line) => line !== "" && !/^@ts-\w+(-error)?$/.test(line))
    .join(" ");
}
