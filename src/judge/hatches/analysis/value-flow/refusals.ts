/** Whether a transfer that compiles would be refused under an earlier, narrower type of its taker. */
import ts from "typescript";
import { descendants, excerpt, isAccess, withoutParentheses } from "../../../syntax";
import { isAny } from "../any-types";
import { misfitOf } from "./fit";
import type { Transfer } from "./transfers";
import { typeAlong } from "./paths";
import { isStillTrusted, isLookUp, isPlace } from "./still-trusted";
import type { RuleContext } from "../context";
import { certainViews, typeOfView, type View } from "./views";

export function refusalOf(context: RuleContext, transfer: Transfer): string | undefined {
  const { checker } = context;
  const { taker, value, position, uncheckedBy } = transfer;
  const wantedBy = (type?: ts.Type): ts.Type | undefined =>
    type && position !== undefined ? parameterOf(context, type, position) : type;

  let isWidened = uncheckedBy !== undefined;
  let allowed: ts.Type | undefined;
  for (const view of certainViews(context, taker)) {
    // Past this point a written slot has become the value that was first put in it.
    if (position === undefined && view.path.length === 0) return undefined;
    if (view.passedAs) allowed = wantedBy(typeAlong(checker, view.passedAs, view.path));
    const wanted = wantedBy(typeOfView(context, view));
    if (!wanted) continue;
    isWidened ||= allowed !== undefined && (isAny(allowed) || !checker.isTypeAssignableTo(allowed, wanted));
    allowed = wanted;
    if (!isWidened || !isStillTrusted(context, view, wanted, transfer)) continue;

    const misfit = misfitOf(context, value, wanted, view.frame);
    if (!misfit || isMadeFromTaker(context, transfer)) continue;
    const means = uncheckedBy ?? "A wider type stands in between";
    return `${nameOf(view)} takes only \`${context.show(wanted)}\`, and is handed \`${context.show(misfit)}\`. ${means}, so the compiler misses it, just as with a cast. Change the declarations until the value can be handed over directly.`;
  }
  return undefined;
}

function parameterOf(context: RuleContext, callee: ts.Type, position: number): ts.Type | undefined {
  const signature = context.checker.getNonNullableType(callee).getCallSignatures().at(-1);
  const declaration = signature?.declaration;
  if (!signature || signature.typeParameters || !declaration) return undefined;
  return isLookUp(declaration) ? undefined : signature.getTypeParameterAtPosition(position);
}

/** A value that is worked out from what the taker held, as in `all[0] = { ...all[0] }`, is of a kind with it. */
function isMadeFromTaker(context: RuleContext, { taker, value }: Transfer): boolean {
  let root = withoutParentheses(taker.node);
  while (isAccess(root) && root.expression.kind !== ts.SyntaxKind.ThisKeyword)
    root = withoutParentheses(root.expression);
  const alias = context.declarationOf(root);
  const sources = new Set<ts.Node>([value.node]);
  for (const source of sources) {
    for (const name of descendants(source).filter(ts.isMemberName)) {
      const declaration = context.declarationOf(name);
      if (alias && declaration === alias) return true;
      const variable =
        declaration && ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration;
      if (variable && ts.isVariableDeclaration(variable))
        sources.add(
          ts.isForOfStatement(variable.parent.parent) ? variable.parent.parent.expression : variable,
        );
    }
  }
  return false;
}

function nameOf({ node, path }: View): string {
  if (!isPlace(node)) return `The original, \`${excerpt(node.getText())}\`,`;
  const steps = path.map((key) =>
    typeof key === "string" ? `.${key}` : `[${typeof key === "number" ? key : "…"}]`,
  );
  return `\`${excerpt(node.getText())}${steps.join("")}\``;
}
