import ts from "typescript";
import { descendants, excerpt, hasModifier } from "../syntax";
import {
  hasBody,
  hasPrimitiveType,
  isDeclaration,
  isLogging,
  isNarrow,
  isPublic,
  isRedundant,
  nameOf,
  returnsNothing,
} from "./surface";

/** A degenerate answer: a starter or solution with something that matters taken out. */
export interface Mutant {
  readonly change: string;
  readonly code: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Mutation {
  readonly change: string;
  readonly edits: readonly Edit[];
}

const THROW = '{ throw new Error("not implemented"); }';

/**
 * Any change to the starter that solves the puzzle is a hole in its checks. A change to the solution is one
 * only if it alters what callers get, so those are kept to the surface that the starter gives learners.
 */
export function mutantsOf(starter: string, original: string): Mutant[] {
  const nodes = descendants(parse(original)).filter(
    original === starter ? (): boolean => true : mattersIn(parse(starter)),
  );
  const mutations = [...bodyMutations(nodes), ...dropMutations(nodes), ...wideningMutations(nodes)];
  const unique = new Map(mutations.map(({ change, edits }) => [apply(original, edits), change]));
  return [...unique].flatMap(([code, change]) => (code === original ? [] : { change, code }));
}

/** Leaves out helpers that the solution adds for itself, and plain parameters that were never the point. */
function mattersIn(starter: ts.SourceFile): (node: ts.Node) => boolean {
  const original = descendants(starter);
  const names = new Set(original.filter(isDeclaration).map(nameOf));
  const signatureOf = (node: ts.Node): string => `${nameOf(node.parent)}(${node.getText()})`;
  const plain = new Set(original.filter(hasPrimitiveType).map(signatureOf));
  return (node) => {
    const owner = ts.findAncestor(node, isDeclaration);
    if (!owner || !isPublic(node) || !names.has(nameOf(owner))) return false;
    return !hasPrimitiveType(node) || !plain.has(signatureOf(node));
  };
}

function bodyMutations(nodes: readonly ts.Node[]): Mutation[] {
  const functions = nodes.filter(hasBody).filter((node) => !ts.findAncestor(node.parent, hasBody));
  const working = functions.filter(
    ({ body }) =>
      !ts.isBlock(body) || !body.statements.every((each) => ts.isThrowStatement(each) || isLogging(each)),
  );
  return [
    ["emptied", "{}"],
    ["made to throw", THROW],
  ].flatMap(([verb, text = ""]) => {
    const each = working.map((node) => ({
      change: `the body of \`${nameOf(node)}\` ${verb}`,
      edits: [replace(node.body, text)],
    }));
    const all = working
      .filter((node) => !ts.isConstructorDeclaration(node))
      .map((node) => replace(node.body, text));
    return all.length > 1 ? [...each, { change: `every body ${verb}`, edits: all }] : each;
  });
}

function dropMutations(nodes: readonly ts.Node[]): Mutation[] {
  const droppable = nodes.filter(
    (node) =>
      (isDeclaration(node) && !isRedundant(node)) ||
      (ts.isExpressionStatement(node) && ts.isSourceFile(node.parent)),
  );
  return droppable.map((node) => ({ change: `\`${nameOf(node)}\` dropped`, edits: [replace(node, "")] }));
}

function wideningMutations(nodes: readonly ts.Node[]): Mutation[] {
  return nodes.flatMap((node): Mutation | [] => {
    if (ts.isParameter(node) && isNarrow(node.type) && !ts.isTypeNode(node.parent)) {
      const change = `the parameter \`${excerpt(node.name.getText())}\` of \`${nameOf(node.parent)}\` widened`;
      return { change, edits: [replace(node.type, node.dotDotDotToken ? "unknown[]" : "unknown")] };
    }
    if (ts.isFunctionLike(node) && !ts.isTypeNode(node) && isNarrow(node.type) && !returnsNothing(node)) {
      const wide = hasModifier(node, ts.SyntaxKind.AsyncKeyword) ? "Promise<unknown>" : "unknown";
      return { change: `the return type of \`${nameOf(node)}\` widened`, edits: [replace(node.type, wide)] };
    }
    if (ts.isTypeParameterDeclaration(node) && isNarrow(node.constraint) && !ts.isTypeNode(node.parent)) {
      const change = `the constraint on \`${node.name.text}\` of \`${nameOf(node.parent)}\` removed`;
      return { change, edits: [{ start: node.name.end, end: node.constraint.end, text: "" }] };
    }
    return [];
  });
}

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile("puzzle.ts", text, ts.ScriptTarget.Latest, true);
}

function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

function apply(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}
