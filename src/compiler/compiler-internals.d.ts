import "typescript";
import type { Variances, VarianceStore } from "./package-variances";

// Parts of the pinned compiler that its typings leave out. The fixtures fail if an upgrade moves one.
declare module "typescript" {
  interface SourceFile {
    /** The `@ts-ignore` and `@ts-expect-error` comments that the compiler honours. */
    readonly commentDirectives?: readonly { readonly range: TextRange }[];
    /** The `@ts-check` or `@ts-nocheck` comment that the compiler honours. */
    readonly checkJsDirective?: TextRange & { readonly enabled: boolean };
    /** What a language service's host gave as its version. */
    readonly version?: string;
    readonly parseDiagnostics: readonly Diagnostic[];
    /** The names in its `declare module` and `declare global` statements. */
    readonly moduleAugmentations: readonly Node[];
    /** Every name that is written anywhere in the file. */
    readonly identifiers: ReadonlyMap<string, string>;
  }

  interface Node {
    /** Where control is when it gets to this node, and when it runs off the end of this function. */
    readonly flowNode?: { readonly flags: number };
    readonly endFlowNode?: { readonly flags: number };
  }
  const FlowFlags: Readonly<
    Record<
      "Start" | "Call" | `${"" | "True" | "False"}Condition` | `${"Branch" | "Loop" | "Reduce"}Label`,
      number
    >
  >;

  /** Parentheses, a cast, `satisfies` or `!`: whatever leaves a value as it is at run time. */
  function isOuterExpression(node: Node): node is Expression & { readonly expression: Expression };
  function skipOuterExpressions(node: Node): Node;
  function isDeclaration(node: Node): node is Declaration;
  function isAssignmentTarget(node: Node): boolean;
  function isTypeUsableAsPropertyName(type: Type): boolean;
  function getPropertyNameFromType(type: Type): __String;
  function getThisContainer(node: Node): Node;
  /** A class, an interface or a type in braces. */
  function isObjectTypeDeclaration(node: Node): boolean;

  function getDirectoryPath(path: string): string;
  function combinePaths(folder: string, name: string): string;
  function containsPath(parent: string, child: string, ignoreCase: boolean): boolean;
  function cloneCompilerOptions(options: CompilerOptions): CompilerOptions;
  interface CompilerHost {
    useSourceOfProjectReferenceRedirect?(): boolean;
  }

  /** The printer behind a hover. */
  function typeToDisplayParts(
    checker: TypeChecker,
    type: Type,
    within: Node,
    flags: TypeFormatFlags,
    length: number,
  ): SymbolDisplayPart[];

  function createTypeChecker(host: Program & { readonly hooks: object }): TypeChecker;
  interface TypeChecker {
    /** Unlike a program's, these include the errors that a comment hides. */
    getDiagnostics(file: SourceFile): Diagnostic[];
    /** Covary's own: whether some expression has had the type `any`, or an `any` has been taken for another type. */
    hasMetAny(): boolean;
    /** Covary's own, for a generic class, interface or alias. */
    // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- It is the compiler's own `Symbol`.
    variancesOf(type: Symbol): Variances;
    createAnonymousType(
      symbol: undefined,
      members: Map<never, never>,
      calls: readonly Signature[],
      constructs: readonly Signature[],
      indexes: readonly IndexInfo[],
    ): Type;
    createArrayType(element: Type): Type;
    getTypeCount(): number;
    /** Whether it holds a callback whose parameters take their types from the place where it stands. */
    isContextSensitive(value: Expression): boolean;
    getUnionType(types: readonly Type[]): Type;
    getPromisedTypeOfPromise(promise: Type): Type | undefined;
    hasEffectiveRestParameter(signature: Signature): boolean;
    getParameterType(signature: Signature, position: number): Type;
    /** What a type reference's argument must extend. */
    getTypeArgumentConstraint(argument: TypeNode): Type | undefined;
  }

  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- It is the compiler's own `Symbol`.
  function getCheckFlags(symbol: Symbol): number;
  const CheckFlags: Readonly<Record<"Mapped" | "Synthetic" | "Readonly", number>>;

  /** Covary's own, and only in the trimmed compiler: fetches the code behind completion and signature help. */
  const loadEditorHelp: (() => Promise<void>) | undefined;

  /** Only in the whole compiler, and only for its own libs. See `scripts/deferred-members.ts`. */
  function deferringMembers<Result>(parse: () => Result): Result;

  /** Likewise for the code that turns JSX into calls. */
  const loadJsxTransform: (() => Promise<void>) | undefined;

  /** Likewise, and gives the parts of the compiler that make quick fixes. */
  const loadQuickFixes:
    | (() => Promise<{
        codefix: typeof codefix;
        formatting: typeof formatting;
        getDefaultFormatCodeSettings: typeof getDefaultFormatCodeSettings;
      }>)
    | undefined;
  /** What a language service does for `getCodeFixesAtPosition`, for a program that has no service. */
  const codefix: { getFixes(context: object): readonly CodeFixAction[] };
  const formatting: {
    getFormatContext(settings: FormatCodeSettings, host: object): { getRules: (at: object) => unknown };
  };
  interface Program {
    /** Covary's own. */
    variances?: VarianceStore;
    fileExists(path: string): boolean;
    readFile?(path: string): string | undefined;
  }
  function isFunctionOrConstructorTypeNode(node: Node): node is FunctionTypeNode | ConstructorTypeNode;

  /** The names of the libs, in the order in which they are loaded. */
  const libs: readonly string[];

  /** What the compiler knows about each of its options. */
  const optionDeclarations: readonly {
    readonly name: string;
    readonly type: string | ReadonlyMap<string, unknown>;
    readonly category?: DiagnosticMessage;
  }[];

  interface Signature {
    /** The generic signature that this one is an instance of. */
    readonly target?: Signature;
  }

  interface Type {
    /** Tells a real `any` from the `error` type that stands in after a diagnostic. */
    readonly intrinsicName?: string;
    readonly isThisType?: boolean;
    /** Of a union that a `keyof` or an intersection has made: that type, as it was written. */
    readonly origin?: Type;
    /** Of a mapped type whose properties have been listed: the type whose properties it copies. */
    readonly modifiersType?: Type;
  }
}
