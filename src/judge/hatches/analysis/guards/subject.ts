import ts from "typescript";
import type { FlowNode, HookedChecker } from "../../../hooked-checker";
import { descendants, isAccess } from "../../../syntax";
import { keyOf } from "../paths";

/** The value that a guard is about, or a part of it, under every name that the guard's body has for it. */
export class Subject {
  readonly names: ts.Node[];
  #parts?: Map<string, Subject>;

  constructor(
    readonly checker: HookedChecker,
    readonly owner: ts.FunctionLikeDeclaration,
    names: readonly ts.Node[],
  ) {
    this.names = [...names];
    for (const node of descendants(owner).filter(ts.isVariableDeclaration))
      if (ts.isIdentifier(node.name) && this.#isCopiedBy(node)) this.names.push(node.name);
  }

  /** What a `type` has been narrowed to at `flow`, under each name. */
  typesAt(flow: FlowNode, type: ts.Type): ts.Type[] {
    if (this.names.length === 0) return [type];
    return this.names.map((name) => this.checker.getFlowTypeOfReference(name, type, type, this.owner, flow));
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
        : isAccess(node) && this.#isNamedBy(node.expression) && node;
      const key = name && String(keyOf(this.checker, node));
      // Every access with one key is the same reference to the compiler.
      if (key && (isTaken || !names.get(key)?.some(isAccess)))
        names.set(key, [...(names.get(key) ?? []), name]);
    }
    return new Map([...names].map(([key, all]) => [key, new Subject(this.checker, this.owner, all)]));
  }

  #isNamedBy(node: ts.Node): boolean {
    return this.names.some((name) => this.checker.isMatchingReference(name, node));
  }

  #isCopiedBy(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement): boolean {
    const isConstant = ts.isVariableDeclaration(node) && node.parent.flags & ts.NodeFlags.Const;
    return Boolean(isConstant && node.initializer && this.#isNamedBy(node.initializer));
  }
}
