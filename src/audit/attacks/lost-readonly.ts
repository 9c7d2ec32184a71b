import ts from "typescript";
import { excerpt } from "../../common/excerpt";
import { descendants } from "../../compiler/syntax";
import type { Mutation } from "../mutation";
import { nameOf } from "../declarations";

interface ReadonlyMarker {
  readonly what: string;
  readonly keyword: ts.Node;
  readonly remedy: string;
}

const ASSIGN = "Try to change it, under `@ts-expect-error`.";

/** Each `readonly` that the solution kept from the starter, deleted: a repair must not lose what worked. */
export function lostReadonly(starter: ts.SourceFile, nodes: readonly ts.Node[]): Mutation[] {
  const promised = new Set(
    descendants(starter)
      .flatMap(readonlyAt)
      .map(({ what }) => what),
  );
  return nodes
    .flatMap(readonlyAt)
    .filter(({ what }) => promised.has(what))
    .map(({ what, keyword, remedy }) => ({
      change: `\`readonly\` dropped from ${what}`,
      edits: [{ start: keyword.getStart(), end: keyword.getStart() + "readonly ".length, text: "" }],
      remedy,
    }));
}

function readonlyAt(node: ts.Node): ReadonlyMarker[] {
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) {
    const { parent } = node;
    if (ts.isParameter(parent) && !parent.dotDotDotToken && !ts.isTypeNode(parent.parent)) {
      const what = `the list \`${excerpt(parent.name.getText())}\` of \`${nameOf(parent)}\``;
      return [{ what, keyword: node, remedy: "Pass it a `readonly` list." }];
    }
    return ts.isFunctionLike(parent)
      ? [{ what: `the result of \`${nameOf(parent)}\``, keyword: node, remedy: ASSIGN }]
      : [];
  }
  if (!ts.isPropertyDeclaration(node) && !ts.isPropertySignature(node) && !ts.isParameter(node)) return [];
  const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const keyword = node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
  const what = `\`${node.name.getText()}\` in \`${nameOf(node).split(".")[0]}\``;
  return keyword && !isHidden ? [{ what, keyword, remedy: ASSIGN }] : [];
}
