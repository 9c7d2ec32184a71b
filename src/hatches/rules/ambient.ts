import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { hasModifier, placeOfNode } from "../../compiler/syntax";
import { findingAt, type Finding, type Rule } from "../rule";
import type { RuleContext } from "../analysis/context";
import { isAlwaysReached } from "../analysis/positions";
import { firstReadOf } from "../analysis/field-reads";

const DECLARE =
  "`declare` tells the compiler that something exists and makes no code for it, so it is missing at run time. Define the real thing.";
const AUGMENTS =
  "This changes what the compiler believes about code that you did not write, and nothing changes at run time. Work with its types as they are.";
const REFERENCE =
  "A triple-slash reference brings in declarations for things that this code does not have. Work with what is here.";
const INTO_CLASS =
  "This merges into the class of the same name, so the class appears to have members that its body never defines. Put them in the class, or give this another name.";
const INTO_OUTSIDE =
  "This merges into a declaration from outside your file, and changes what the compiler believes about code that you did not write. Give it a name of its own.";

export const ambient: Rule = {
  kind: "ambient",
  principle: "Whatever you `declare` must exist at run time, unless it is a field that nothing reads.",
  find: ambientHatches,
};

function ambientHatches(context: RuleContext): Finding[] {
  const { referencedFiles, typeReferenceDirectives, libReferenceDirectives } = context.subject;
  const references = [...referencedFiles, ...typeReferenceDirectives, ...libReferenceDirectives].map(
    ({ pos, end }): Finding => ({ start: pos, end, message: REFERENCE }),
  );
  const declarations = context.nodes.flatMap((node): Finding | [] => {
    if (node.kind === ts.SyntaxKind.DeclareKeyword) {
      if (ts.isPropertyDeclaration(node.parent)) return declaredField(context, node, node.parent) ?? [];
      if (isType(node.parent) || isBrand(node.parent)) return [];
      return findingAt(node, isAugmentation(node.parent) ? AUGMENTS : DECLARE);
    }
    if (!ts.isInterfaceDeclaration(node) && !ts.isModuleDeclaration(node)) return [];
    if (ts.findAncestor(node, (each) => !isType(each) && hasModifier(each, ts.SyntaxKind.DeclareKeyword)))
      return [];
    const merged = context.checker.getSymbolAtLocation(node.name)?.declarations ?? [];
    if (merged.some(ts.isClassDeclaration) && !holdsOnlyTypes(node)) return findingAt(node.name, INTO_CLASS);
    const outside = merged.filter((other) => other.getSourceFile() !== context.subject);
    // An interface that shares its name with an outside value, and no outside type, adds to nothing.
    const addsTo = ts.isInterfaceDeclaration(node) ? outside.filter(ts.isInterfaceDeclaration) : outside;
    return addsTo.length > 0 ? findingAt(node.name, INTO_OUTSIDE) : [];
  });
  return [...references, ...declarations];
}

/** Such a namespace adds no member to a class. */
function holdsOnlyTypes(node: ts.InterfaceDeclaration | ts.ModuleDeclaration): boolean {
  const body = ts.isModuleDeclaration(node) ? node.body : undefined;
  return body !== undefined && ts.isModuleBlock(body) && body.statements.every(isType);
}

/** `declare global` or `declare module "./library"`. */
function isAugmentation(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global");
}

function isType(node: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}

function declaredField(
  context: RuleContext,
  keyword: ts.Node,
  field: ts.PropertyDeclaration,
): Finding | undefined {
  const isSet = context.writesTo(field).some((write) => {
    const owner = ts.findAncestor(write, ts.isFunctionLike);
    return (
      owner?.parent === field.parent && ts.isConstructorDeclaration(owner) && isAlwaysReached(write, owner)
    );
  });
  const read =
    field.questionToken || isSet || narrowsInheritedField(context, field)
      ? undefined
      : firstReadOf(context, field);
  if (!read) return undefined;
  const { file, line } = placeOfNode(read);
  return findingAt(
    keyword,
    `\`declare\` makes no code for ${codeSpan(excerpt(field.name.getText()))}, so it is missing when line ${line} of \`${file}\` reads it. Remove \`declare\`, and give it a value.`,
  );
}

function isBrand(node: ts.Node): boolean {
  if (!ts.isVariableStatement(node)) return false;
  return node.declarationList.declarations.every(
    ({ type }) => type && ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.UniqueKeyword,
  );
}

/** An abstract or declared field has no value to inherit, so redeclaring it only pretends to implement it. */
function narrowsInheritedField({ checker }: RuleContext, node: ts.PropertyDeclaration): boolean {
  const base = node.parent.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
  if (!base) return false;
  const name = checker.getSymbolAtLocation(node.name)?.escapedName;
  const inherited = checker
    .getTypeAtLocation(hasModifier(node, ts.SyntaxKind.StaticKeyword) ? base.expression : base)
    .getApparentProperties()
    .find(({ escapedName }) => escapedName === name);
  return (
    inherited !== undefined &&
    !inherited.declarations?.some(
      (each) => ts.getCombinedModifierFlags(each) & (ts.ModifierFlags.Abstract | ts.ModifierFlags.Ambient),
    )
  );
}
