/**
 * The attempt, checked again in a TypeScript that has no `any`. What compiles only with `any` is where one stood in for
 * a check, however it got there, so the compiler finds the leaks and no rule has to follow values about.
 */
import ts from "typescript";
import { hasBody } from "../../syntax";
import { hookedChecker, type HookedChecker } from "../../hooked-checker";
import { hasMixin, roleOf } from "./any-roles";
import { holdsAny } from "./any-types";
import type { RuleContext } from "./context";
import { memoized } from "./memoized";
import { betterBuiltIns, openType } from "./better-built-ins";

const MAX_CONSTRAINTS = 12;
/** A function that may return `any` need not return at all, and nothing is lost by that. */
const MISSING_RETURN = [2355, 2366, 7030];

export const checkerWithoutAny = memoized((context: RuleContext): HookedChecker => {
  let checker: HookedChecker;
  /** For each `any` in a constraint, a type that is whatever the caller has there, and whether it is a parameter's. */
  const placeholders = new Map<ts.Type, boolean>();
  /** What an iterator is said to return when nobody has said. It is `unknown`, and may be taken for nothing. */
  let unsaidResult: ts.Type;

  const inPlaceOf = memoized((node: ts.Node): ts.Type | undefined => {
    const role = roleOf(context, node);
    const parameter = parameterAround(node);
    // Nothing else can stand for `...args: any`, and `instanceof` trusts a `prototype` that is not `any`.
    const isWholeRest = node.parent === parameter && parameter.dotDotDotToken;
    if (
      role === "pattern" ||
      isPrototype(node.parent) ||
      (isWholeRest && (role === "constraint" || !isInput(node)))
    )
      return undefined;
    if (role === "value") {
      if (ts.isTypeParameterDeclaration(node.parent) && node.parent.name.text === "TReturn")
        return unsaidResult;
      return isInput(node) ? checker.getNeverType() : checker.getUnknownType();
    }
    // A class can only be extended while its constructor takes `any` and makes an object.
    if (ts.isConstructorTypeNode((parameter ?? node).parent) && hasMixin(context)) return undefined;
    const placeholder = checker.createTypeParameter();
    placeholders.set(placeholder, parameter !== undefined);
    return placeholder;
  });

  /** Whether `type` is that very part of the caller's type, as `ReturnType<F>` is the result in the constraint of `F`. */
  const isBoundBy = (type: ts.Type | undefined, placeholder: ts.Type, depth = 0): boolean =>
    type === placeholder ||
    (type !== undefined &&
      depth < MAX_CONSTRAINTS &&
      (type.flags & ts.TypeFlags.Instantiable) !== 0 &&
      isBoundBy(checker.getConstraintOfType(type), placeholder, depth + 1));

  return hookedChecker(
    context.compilation.program,
    {
      start: (made) => {
        checker = made;
        unsaidResult = made.createIntrinsicType(ts.TypeFlags.Unknown, "unsaid");
      },
      inPlaceOfAny: (node) =>
        node && isPrototype(node) ? checker.getNonPrimitiveType() : checker.getUnknownType(),
      typeOfNode: (node) => {
        if (node.kind === ts.SyntaxKind.AnyKeyword) return inPlaceOf(node);
        // `...args: never[]` would still allow a call with no arguments.
        const isRest = ts.isArrayTypeNode(node) && ts.isParameter(node.parent) && node.parent.dotDotDotToken;
        const element =
          isRest && node.elementType.kind === ts.SyntaxKind.AnyKeyword && inPlaceOf(node.elementType);
        return element && element.flags & ts.TypeFlags.Never ? element : undefined;
      },
      matchesAnything: (type) => placeholders.has(type),
      isAssignable: (source, target) =>
        placeholders.get(target) === false ||
        (placeholders.has(source) && isBoundBy(target, source)) ||
        (source === unsaidResult && (target.flags & ts.TypeFlags.VoidLike) !== 0) ||
        // The `resolve` of a `Promise<void>` ignores what it is given.
        (source === checker.getUnknownType() &&
          target.isUnion() &&
          target.types.includes(checker.getVoidType())),
      // `const seen = new Map()` has nothing to infer from, so it is given the type that `seen` is first handed on as.
      contextOfInitializer: ({ parent }) => {
        const isInferred =
          (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) && !parent.type;
        if (!isInferred || !holdsAny(context.checker, context.typeOf(parent.name))) return undefined;
        const use = ts.isIdentifier(parent.name) && firstTypedUse(context)(parent.name);
        return use ? wantedAt(checker, use) : openType(checker);
      },
    },
    [betterBuiltIns()],
  );
});

function isPrototype(node: ts.Node): boolean {
  return (
    (ts.isPropertySignature(node) || ts.isPropertyAccessExpression(node)) &&
    node.name.getText() === "prototype"
  );
}

function parameterAround(node: ts.Node): ts.ParameterDeclaration | undefined {
  const around = ts.findAncestor(node, (each) => ts.isStatement(each) || ts.isParameter(each));
  return around && ts.isParameter(around) ? around : undefined;
}

/** A parameter of a function type of the puzzle's own. With `never` there, every function still fits it. */
function isInput(node: ts.Node): boolean {
  const parameter = parameterAround(node);
  return parameter !== undefined && !hasBody(parameter.parent) && !node.getSourceFile().isDeclarationFile;
}

const firstTypedUse = memoized(({ checker, usesOf }: RuleContext) =>
  memoized((name: ts.Identifier): ts.Expression | undefined =>
    usesOf(name).find((use) => {
      const wanted = checker.getContextualType(use);
      return wanted !== undefined && !(wanted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
    }),
  ),
);

/** As `getContextualType`, but without resolving a call, which would ask for the type of `node` itself. */
function wantedAt(checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return wantedAt(checker, parent);
  if (ts.isArrayLiteralExpression(parent)) return wantedAt(checker, parent)?.getNumberIndexType();
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const property = wantedAt(checker, parent.parent)
      ?.getNonNullableType()
      .getProperty(parent.name.getText());
    return property && checker.getTypeOfSymbol(property);
  }
  if (!ts.isCallOrNewExpression(parent)) return checker.getContextualType(node);
  const callee = checker.getTypeAtLocation(parent.expression).getNonNullableType();
  const [signature] = ts.isNewExpression(parent)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  return signature?.typeParameters
    ? undefined
    : signature?.getTypeParameterAtPosition(parent.arguments?.indexOf(node) ?? 0);
}

/** The errors that `file` has only without `any`. */
export function errorsWithoutAny(context: RuleContext, file: ts.SourceFile): ts.Diagnostic[] {
  const lineOf = ({ start = 0 }: ts.Diagnostic): number => file.getLineAndCharacterOfPosition(start).line;
  const known = new Set(context.checker.getDiagnostics(file).map(lineOf));
  return (
    checkerWithoutAny(context)
      .getDiagnostics(file)
      .filter((error) => !known.has(lineOf(error)) && !MISSING_RETURN.includes(error.code))
      // In the attempt, a type argument that misses its constraint moves no value. In the checks it is a failed `Expect`.
      .filter(({ code }) => code !== 2344 || file !== context.attempt)
  );
}

/** The casts that would not do as a plain assignment without `any`, though they do with it. */
export function castsThroughAny(context: RuleContext): ts.AssertionExpression[] {
  const isPlain = (checker: ts.TypeChecker, { expression, type }: ts.AssertionExpression): boolean =>
    checker.isTypeAssignableTo(checker.getTypeAtLocation(expression), checker.getTypeFromTypeNode(type));
  return context.nodes
    .filter(ts.isAssertionExpression)
    .filter((cast) => !ts.isConstTypeReference(cast.type))
    .filter((cast) => isPlain(context.checker, cast) && !isPlain(checkerWithoutAny(context), cast));
}

/** Whether `type` stands for an `any` in a constraint. It is the only type parameter without a name. */
export function isPlaceholder(type: ts.Type): boolean {
  return type.isTypeParameter() && !type.getSymbol();
}
