/**
 * The code that a note is about. A wrong answer may differ from a right one only in what it lacks, and an attempt that
 * has neither of the two lacks that as well.
 */
import type ts from "typescript";
import { splitAtCode } from "../../common/code-spans";
import { descendants } from "../../compiler/syntax";
import { childrenOf, counted, differenceOf, shapesOf, type Features, type Shapes } from "./features";

export interface Subject {
  /** The shapes of the smallest pieces of the wrong answer that the code nearest to it does not have. */
  readonly sites: readonly string[];
  /** The shapes of each piece of the wrong answer that its note quotes. */
  readonly quoted: readonly string[];
}

export function subjectOf(note: string, wrong: ts.SourceFile, base: ts.SourceFile): Subject {
  const shapes = shapesOf(wrong);
  const wholes = wholesOf(shapes);
  const surplus = differenceOf(
    counted([...wholes.values()]),
    counted([...wholesOf(shapesOf(base)).values()]),
  );
  const isNew = (node: ts.Node): boolean => (surplus.get(wholes.get(node) ?? "") ?? 0) > 0;
  const sites = [...wholes.keys()].filter((node) => isNew(node) && !childrenOf(node).some(isNew));
  const quoted = splitAtCode(note).flatMap((part, index) => {
    const piece = index % 2 === 1 && [...shapes.keys()].find((node) => node.getText() === part);
    return piece ? descendants(piece) : [];
  });
  const shapesIn = (nodes: ts.Node[]): string[] => nodes.flatMap((node) => shapes.get(node) ?? []);
  return { sites: shapesIn(sites), quoted: shapesIn(quoted) };
}

export function hasSubject(features: Features, { sites, quoted }: Subject): boolean {
  const has = (shape: string): boolean => features.has(shape);
  return (sites.length === 0 || sites.some(has)) && quoted.every(has);
}

/** For each node that has a shape, the shapes of all that is in it. */
function wholesOf(shapes: Shapes): ReadonlyMap<ts.Node, string> {
  const wholeOf = (node: ts.Node): string =>
    descendants(node)
      .flatMap((each) => shapes.get(each) ?? [])
      .join();
  return new Map([...shapes].flatMap(([node, own]) => (own.length > 0 ? [[node, wholeOf(node)]] : [])));
}
