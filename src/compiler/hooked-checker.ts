/** A second checker for a program, which Covary can listen to and steer. `scripts/compiler-hooks.ts` puts the hooks in. */
import ts from "typescript";
import type { Decision, Inference, MappedType, Mapper } from "./hook-types";
import { borrowedVariances } from "./package-variances";

/** A point in the compiler's graph of control flow. */
export interface FlowNode {
  readonly flags: number;
  /** The test, call or assignment at this point. */
  readonly node?: ts.Node;
  readonly antecedent?: FlowNode | readonly FlowNode[];
}

/** A checker, with the inner functions that the hooks lay open. */
export interface HookedChecker extends ts.TypeChecker {
  /** The `any` that the compiler carries on with after an error. Whatever is made of it is that type too. */
  readonly errorType: ts.Type;
  createFlowNode(flags: number, node?: ts.Node, antecedent?: FlowNode): FlowNode;
  createIntrinsicType(flags: ts.TypeFlags, name: string): ts.Type;
  createTypeParameter(symbol?: ts.Symbol): ts.TypeParameter;
  getIndexedAccessType(whole: ts.Type, key: ts.Type): ts.Type;
  getIndexType(type: ts.Type): ts.Type;
  getIntersectionType(types: readonly ts.Type[]): ts.Type;
  getSignatureInstantiation(signature: ts.Signature, typeArguments: readonly ts.Type[]): ts.Signature;
  /** One of the standard library's, such as `ReturnType`, as it is declared or with type arguments. */
  globalType(name: string): ts.Type;
  instantiateAlias(name: string, typeArguments: readonly ts.Type[]): ts.Type;
  /** Whether narrowing takes the two for the same value. */
  isMatchingReference(reference: ts.Node, other: ts.Node): boolean;
  instantiateType(type: ts.Type, mapper?: Mapper): ts.Type;
  /** Whether it is a mapped type whose keys are not known yet. */
  isGenericMappedType(type: ts.Type): boolean;
  makeFunctionTypeMapper(map: (parameter: ts.Type) => ts.Type): Mapper;
  /** One step up, where the public method goes all the way. */
  getConstraintOfType(type: ts.Type): ts.Type | undefined;
  /** What `reference` has been narrowed to when control reaches `flow`. */
  getFlowTypeOfReference(
    reference: ts.Node,
    declared: ts.Type,
    initial: ts.Type,
    within: ts.Node,
    flow: FlowNode,
  ): ts.Type;
}

/** `reference`, so far a `type`, is about to be narrowed because `test` had this outcome. */
export interface Narrowing {
  readonly reference: ts.Node;
  readonly type: ts.Type;
  readonly test: ts.Expression;
  readonly outcome: boolean;
  /** What the compiler makes of `test`, or of another expression with the same outcome. */
  readonly narrowBy: (test: ts.Expression) => ts.Type;
}

/** Stands in for one of the checker's functions. `run` does its work, and its arguments follow. */
export type Around = (run: () => never, ...args: never[]) => unknown;

export interface Hooks {
  /** By the name of the checker's function. */
  readonly around?: Readonly<Record<string, Around>>;
  /** A type is offered for a type parameter. */
  readonly onCandidate?: (
    inference: Inference,
    type: ts.Type,
    isUpperBound: boolean,
    priority: number,
  ) => void;
  /** A type parameter with a constraint has been given a type, which may be that constraint for want of a better. */
  readonly onConstraint?: (inference: Inference, isUsed: boolean) => void;
  /** A conditional type is about to be tried on each member of a union. */
  readonly onDistribute?: (root: ts.ConditionalRoot, union: ts.Type) => void;
  readonly onDecision?: (decision: Decision) => void;
  /** A conditional type carries on as another, in a loop instead of a call. */
  readonly onTailCall?: (root: ts.ConditionalRoot, mapper: Mapper) => void;
  /** A type has gone on for too long, and becomes `errorType`. */
  readonly onGiveUp?: () => void;
  /** `run` puts one key of a mapped type through its `as` clause. */
  readonly nameOfKey?: (mapped: MappedType, key: ts.Type, run: () => ts.Type) => ts.Type;
  /** An alias or a conditional type is looked up in its cache. */
  readonly onCached?: (key: string, isNew: boolean) => void;
  /** One type's property is compared with the one that another asks for. */
  readonly onProperties?: (source: ts.Symbol, target: ts.Symbol) => void;

  /** Called before the checker reads any file. */
  readonly start?: (checker: HookedChecker) => void;
  /** A type to use in place of the one that an expression has. */
  readonly typeOfValue?: (node: ts.Node, type: ts.Type) => ts.Type;
  /** A type to use in place of the `any` in a generic class's `prototype`. */
  readonly argumentOfPrototype?: () => ts.Type;
  readonly narrow?: (narrowing: Narrowing) => ts.Type;
  /** A type to use in place of the one that is written. */
  readonly typeOfNode?: (node: ts.Node) => ts.Type | undefined;
  /** The type that a variable's first value is expected to have. */
  readonly contextOfInitializer?: (node: ts.Expression) => ts.Type | undefined;
  /** True adds to the compiler's own rules. */
  readonly isAssignable?: (source: ts.Type, target: ts.Type) => boolean;
  /** True overrules them, where one of the two is generic or has members. */
  readonly isRefused?: (source: ts.Type, target: ts.Type) => boolean;
  /** Whether, as a parameter or a type argument of a target, `type` fits whatever the source has there. */
  readonly matchesAnything?: (type: ts.Type) => boolean;
}

/** A file for a hooked checker that is in no program. */
export function extraFile(path: string, text: string): ts.SourceFile {
  // A program would have noted that the file imports and augments nothing.
  return Object.assign(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), {
    imports: [],
    moduleAugmentations: [],
  });
}

/** The program's files are shared, already parsed and bound. Types are not: each belongs to the checker that made it. */
export function hookedChecker(
  program: ts.Program,
  hooks: Hooks,
  moreFiles: readonly ts.SourceFile[] = [],
): HookedChecker {
  const files = [...program.getSourceFiles(), ...moreFiles];
  return ts.createTypeChecker({
    ...program,
    getSourceFiles: () => files,
    hooks,
    variances: borrowedVariances(program),
  }) as HookedChecker;
}
