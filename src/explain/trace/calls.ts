/** Why is `T` that? Listens to a fresh checker while it infers the type arguments of each call in a file. */
import ts from "typescript";
import { hookedChecker } from "../../compiler/hooked-checker";
import { excerpt } from "../../common/excerpt";
import { descendants, placeOfNode } from "../../compiler/syntax";
import { fileCalled, type Compilation } from "../../compiler/compilation";
import type { Inference, InferenceContext } from "../../compiler/hook-types";
import type { GenericCall, TypeArgument } from "./shapes";
import { inferredArgument, showType, type Offer } from "./type-argument";

/** One run of inference over one signature. */
interface Pass {
  readonly signature: ts.Signature;
  readonly inferences: readonly Inference[];
  readonly results: readonly ts.Type[];
}

/** Calls of what the file at `ignoredPath` declares are left out. */
export function genericCalls(compilation: Compilation, name: string, ignoredPath?: string): GenericCall[] {
  const { program } = compilation;
  const file = fileCalled(compilation, name);
  const nodes = file ? descendants(file).filter(ts.isCallOrNewExpression) : [];
  if (!file || nodes.length === 0) return [];

  const passes = new Map<ts.Node, Pass[]>();
  const offers = new Map<Inference, Offer[]>();
  const argumentInHand = new Map<Inference, ts.Node>();
  let isRecovering = false;
  const checker = hookedChecker(program, {
    onCandidate: (inference, type, isUpperBound, priority) =>
      offers.set(inference, [
        ...(offers.get(inference) ?? []),
        { type, isUpperBound, priority, argument: argumentInHand.get(inference) },
      ]),
    around: {
      checkExpressionWithContextualType: (
        run,
        argument: ts.Node,
        _wanted: ts.Type,
        context?: InferenceContext,
      ) => {
        for (const inference of context?.inferences ?? []) argumentInHand.set(inference, argument);
        return run();
      },
      inferTypeArguments: (
        run: () => ts.Type[],
        call: ts.Node,
        signature: ts.Signature,
        _args: unknown,
        _mode: unknown,
        { inferences }: InferenceContext,
      ) => {
        const isSketch = isRecovering && passes.has(call);
        isRecovering = false;
        const results = run();
        if (!isSketch) passes.set(call, [...(passes.get(call) ?? []), { signature, inferences, results }]);
        return results;
      },
      // After a failure the compiler infers once more, skipping callbacks. The pass before is the one that its error is about.
      inferSignatureInstantiationForOverloadFailure: (run) => {
        isRecovering = true;
        return run();
      },
    },
  });
  const errors = checker.getDiagnostics(file);

  const describe = (call: ts.CallExpression | ts.NewExpression): GenericCall | [] => {
    const resolved = checker.getResolvedSignature(call);
    if (!resolved || (ignoredPath && resolved.declaration?.getSourceFile().fileName === ignoredPath))
      return [];
    const pass = passes
      .get(call)
      ?.findLast(({ signature }) => signature.declaration === resolved.declaration);
    const typeArguments = call.typeArguments
      ? writtenArguments(checker, resolved, call.typeArguments.length)
      : (pass?.inferences.map((inference, index) =>
          inferredArgument(
            checker,
            inference,
            pass.results[index] ?? checker.getUnknownType(),
            offers.get(inference) ?? [],
          ),
        ) ?? []);
    const callee = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
    if (typeArguments.length === 0 || callee.kind === ts.SyntaxKind.SuperKeyword) return [];
    return {
      name: `${ts.isNewExpression(call) ? "new " : ""}${excerpt(callee.getText(), 32)}`,
      place: placeOfNode(callee),
      isRefused: errors.some(({ start = -1 }) => callee.pos <= start && start < call.end),
      typeArguments,
    };
  };
  return nodes
    .flatMap(describe)
    .sort(({ place: a }, { place: b }) => a.endLine - b.endLine || a.endColumn - b.endColumn);
}

function writtenArguments(checker: ts.TypeChecker, resolved: ts.Signature, written: number): TypeArgument[] {
  const types = checker.getTypeArgumentsForResolvedSignature(resolved) ?? [];
  return (resolved.target?.typeParameters ?? []).map((parameter, index) => {
    const from = index < written ? "written" : parameter.getDefault() ? "default" : "nothing";
    const texts = {
      written: "It is written at the call.",
      default: "It takes its default. Once one type argument is written, the others are not inferred.",
      nothing: "It is missing. Once one type argument is written, the others are not inferred.",
    };
    const type = showType(checker, types[index] ?? checker.getUnknownType());
    return { name: parameter.symbol.name, type, from, text: texts[from], candidates: [] };
  });
}
