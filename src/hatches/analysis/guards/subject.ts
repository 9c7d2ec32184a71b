import ts from "typescript";
import type { FlowNode, HookedChecker } from "../../../compiler/hooked-checker";
import { descendants, isAccess, wrapsResult } from "../../../compiler/syntax";
import type { RuleContext } from "../context";
import { keyOf } from "../paths";

/** The value that a guard is about, or a part of it, under every name that the guard's body has for it. */
export class Subject {
  readonly #names: ts.Node[];
  #parts?: Map<string, Subject>;

  constructor(
    readonly context: RuleContext,
    readonly checker: HookedChecker,
    readonly owner: ts.FunctionLikeDeclaration,
    names: readonly ts.Node[],
  ) {
    this.#names = [...names];
    for (const node of descendants(owner).filter(ts.isVariableDeclaration))
      if (ts.isIdentifier(node.name) && this.#isCopiedBy(node)) this.#names.push(node.name);
  }

  /** What a `type` has been narrowed to at `flow`, under each name. */
  typesAt(flow: FlowNode, type: ts.Type): ts.Type[] {
    if (this.#names.length === 0) return [type];
    return this.#names.map((name) => this.checker.getFlowTypeOfReference(name, type, type, this.owner, flow));
  }

  isNamedBy(node: ts.Node | undefined): boolean {
    return !!node && this.#names.some((name) => this.checker.isMatchingReference(name, node));
  }

  /** The parts that the body names, by their keys. */
  get parts(): ReadonlyMap<string, Subject> {
    return (this.#parts ??= this.#findParts());
  }

  #findParts(): Map<string, Subject> {
    const names = new Map<string, ts.Node[]>();
    for (const node of descendants(this.owner)) {
      const isTaken = ts.isBindingElement(node) && !node.initializer && !node.dotDotDotToken;
      const name = isTaken
        ? ts.isIdentifier(node.name) && this.#isCopiedBy(node.parent.parent) && node.name
        : isAccess(node) && this.isNamedBy(node.expression) && node;
      const key = name && String(keyOf(this.checker, node));
      // Every access with one key is the same reference to the compiler.
      if (key && (isTaken || !names.get(key)?.some(isAccess)))
        names.set(key, [...(names.get(key) ?? []), name]);
    }
    return new Map(
      [...names].map(([key, all]) => [key, new Subject(this.context, this.checker, this.owner, all)]),
    );
  }

  #isCopiedBy(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement): boolean {
    const isConstant = ts.isVariableDeclaration(node) && node.parent.flags & ts.NodeFlags.Const;
    return Boolean(isConstant) && this.isNamedBy(node.initializer);
  }
}

/** The parameter at `position`, or else `this`, with its type. After an assignment to it, the tests are about another value. */
export function subjectOf(
  context: RuleContext,
  checker: HookedChecker,
  owner: ts.FunctionLikeDeclaration,
  position?: number,
): [Subject, ts.Type] | undefined {
  if (wrapsResult(owner)) return undefined;
  const parameter = checker.getSignatureFromDeclaration(owner)?.parameters[position ?? -1]?.valueDeclaration;
  if (position !== undefined && (!parameter || context.writesTo(parameter).length > 0)) return undefined;
  const isOwnThis = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword && ts.getThisContainer(node) === owner;
  const name = parameter ? ts.getNameOfDeclaration(parameter) : descendants(owner).find(isOwnThis);
  return [
    new Subject(context, checker, owner, name ? [name] : []),
    checker.getTypeAtLocation(name ?? owner.parent),
  ];
}
