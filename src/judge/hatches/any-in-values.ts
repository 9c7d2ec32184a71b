/** `any` that is never written: it arrives in a value, from a library call, narrowing or a constraint. */
import ts from "typescript";
import { excerpt, symbolOf, withoutParentheses } from "../syntax";
import { ANY_REMEDY } from "./any-in-types";
import { holdsAny, isAny, leaksAny, takesAnything } from "./any-types";
import { destinationOf } from "./destination";
import { findingAt, type Finding } from "./finding";
import { isSoundIdiom } from "./idioms";
import { isValue } from "./positions";
import type { Scene } from "./scene";

/** `written` are the hatches found in types; what follows from one of them is not reported again. */
export function anyInValues(scene: Scene, written: readonly Finding[]): Finding[] {
  const findings: Finding[] = [];
  const reportedIn = (node: ts.Node, list: readonly Finding[]): boolean =>
    node.getSourceFile() === scene.attempt &&
    list.some(({ start, end }) => node.pos <= start && end <= node.end);
  const followsFromAnother = (node: ts.Expression): boolean => {
    if (
      scene.hasError(node) ||
      reportedIn(node, written) ||
      reportedIn(
        node,
        findings.filter(({ alias }) => !alias),
      )
    )
      return true;
    const declaration = declarationBehind(scene, node);
    return (
      declaration !== undefined &&
      (scene.hasError(ts.getNameOfDeclaration(declaration) ?? declaration) ||
        reportedIn(declaration, written))
    );
  };

  // Innermost first, so that a chain of uses is reported once, where the `any` enters.
  for (const node of scene.nodes.filter(isValue).sort((a, b) => a.end - b.end || b.pos - a.pos)) {
    const finding =
      uncheckedCall(scene, node) ?? uncheckedParameter(scene, node) ?? uncheckedValue(scene, node);
    if (finding && !followsFromAnother(node)) findings.push(finding);
  }
  return findings;
}

function declarationBehind(scene: Scene, node: ts.Expression): ts.Declaration | undefined {
  const named = withoutParentheses(ts.isCallExpression(node) ? node.expression : node);
  return symbolOf(scene.checker, named)?.valueDeclaration;
}

function uncheckedValue(scene: Scene, node: ts.Expression): Finding | undefined {
  const type = scene.checker.getTypeAtLocation(node);
  if (!holdsAny(scene, type) || isNamespace(scene, node)) return undefined;
  const subject = `\`${excerpt(node.getText())}\` has the type \`${scene.show(type)}\``;
  const report = (consequence: string): Finding =>
    findingAt(node, "any", `${subject}, ${consequence}. ${ANY_REMEDY}`);

  const destination = destinationOf(scene, node);
  switch (destination.kind) {
    case "harmless":
      return undefined;
    case "inferred":
      return report("and its `any` is passed on to whoever uses this, unchecked");
    case "used":
      return isAny(type) || isSpreadIntoTypes(scene, node)
        ? report("so the compiler checks nothing that is done with it here")
        : undefined;
    case "typed": {
      if (!leaksAny(scene, type, destination.type) || isSoundIdiom(scene, node, destination.type))
        return undefined;
      const finding = report(`so it passes for \`${scene.show(destination.type)}\` without being checked`);
      return destination.isCast ? { ...finding, alias: "assertion" } : finding;
    }
  }
}

/** The compiler gives `any` as the type of a namespace that holds only types. */
function isNamespace({ checker }: Scene, node: ts.Expression): boolean {
  return (
    ((symbolOf(checker, node)?.flags ?? 0) & ts.SymbolFlags.NamespaceModule) !== 0 &&
    isAny(checker.getTypeAtLocation(node))
  );
}

/** `f(...values)` and `[a, b] = values` put each element in a typed place, though no expression names it. */
function isSpreadIntoTypes({ checker }: Scene, node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isForOfStatement(parent)) return !ts.isVariableDeclarationList(parent.initializer);
  if (!ts.isSpreadElement(parent) || !ts.isCallOrNewExpression(parent.parent)) return false;
  if (!isAny(checker.getTypeAtLocation(parent))) return false;
  const wanted = checker.getContextualType(parent);
  return wanted !== undefined && !takesAnything(wanted);
}

/** Calls whose arguments or code the compiler never sees, even when the result is dropped. */
function uncheckedCall(scene: Scene, node: ts.Expression): Finding | undefined {
  if (!ts.isCallOrNewExpression(node) || node.expression.kind === ts.SyntaxKind.SuperKeyword)
    return undefined;
  const { checker } = scene;
  const callee = checker.getApparentType(
    checker.getNonNullableType(checker.getTypeAtLocation(node.expression)),
  );
  const isUntyped =
    scene.isBuiltIn(node.expression, "Function") ||
    (callee.getProperty("apply") !== undefined &&
      callee.getCallSignatures().length + callee.getConstructSignatures().length === 0);
  const isLoose = ["eval", "FunctionConstructor", "Function.call", "Function.apply"].some((name) =>
    scene.isBuiltIn(node.expression, name),
  );
  const written = scene.isBuiltIn(node.expression, "Reflect.set") ? node.arguments?.[2] : undefined;
  const writesAnything =
    written !== undefined && isAny(checker.getContextualType(written) ?? checker.getUnknownType());
  const appliesAnything =
    ["Reflect.apply", "Reflect.construct"].some((name) => scene.isBuiltIn(node.expression, name)) &&
    isAny(checker.getTypeAtLocation(node));
  if (!isUntyped && !isLoose && !writesAnything && !appliesAnything) return undefined;
  const message = `The compiler cannot check this use of \`${excerpt(node.expression.getText())}\`: it takes and gives \`any\`. Call or assign directly, through a type with a real signature.`;
  return findingAt(node, "any", message);
}

/** `.catch((error: T) => ...)`: the library offers `any`, and the annotation turns it into a `T` unchecked. */
function uncheckedParameter(scene: Scene, node: ts.Expression): Finding | undefined {
  const { checker } = scene;
  if (!ts.isCallOrNewExpression(node.parent) || node.parent.expression === node) return undefined;
  const [own] = checker.getTypeAtLocation(node).getCallSignatures();
  const [offered] = (own && checker.getContextualType(node)?.getNonNullableType().getCallSignatures()) ?? [];
  if (
    !own ||
    !offered ||
    !scene.isFromStandardLibrary(offered.declaration) ||
    scene.isFromStandardLibrary(own.declaration)
  )
    return undefined;
  const parameter = own.parameters.find((symbol, index) => {
    const given = offered.parameters[index];
    return given && isAny(checker.getTypeOfSymbol(given)) && !takesAnything(checker.getTypeOfSymbol(symbol));
  });
  if (!parameter) return undefined;
  const message = `The library passes \`any\` for \`${parameter.name}\`, so nothing checks that it is the \`${scene.show(checker.getTypeOfSymbol(parameter))}\` written here. Take it as \`unknown\` and narrow it.`;
  return findingAt(ts.isFunctionLike(node) ? (parameter.valueDeclaration ?? node) : node, "any", message);
}
