/** Turns the recorder's events into steps that a person can read. */
import ts from "typescript";
import { asCode } from "../plain";
import { isMapped } from "../../compiler/types";
import { excerpt } from "../../common/excerpt";
import { placeOfNode } from "../../compiler/syntax";
import type { Place } from "../../compiler/shapes";
import type { Decision } from "../../compiler/hook-types";
import type { Recorder, TraceEvent } from "./recorder";
import type { TypeStep } from "./shapes";

const MAX_STEPS = 300;

export function stepsOf(recorder: Recorder, files: readonly ts.SourceFile[], subject: Place): TypeStep[] {
  const { checker } = recorder;
  const show = (type: ts.Type, flags?: ts.TypeFormatFlags): string =>
    excerpt(
      recorder.aside(() => checker.typeToString(type, undefined, flags)),
      100,
    );
  const steps: TypeStep[] = [];
  const opened = new Set<ts.Type>();
  /** The keys, and the results of `keyof`, that have had their step. The compiler asks for each many times. */
  const listed = new Set<ts.Symbol | ts.Type>();

  /** A mapped type works out a key only when it is asked for that key. */
  const openKeys = (event: TraceEvent): TraceEvent[] => {
    const keys: TraceEvent = { kind: "group", parts: [] };
    for (const type of event.result?.isUnionOrIntersection() ? event.result.types : [event.result]) {
      if (!type || !isMapped(type) || opened.has(type)) continue;
      opened.add(type);
      recorder.under(keys, () =>
        type.getProperties().forEach((property) => checker.getTypeOfSymbol(property)),
      );
    }
    return keys.parts;
  };

  const visit = (event: TraceEvent, depth: number, around: Place, path: readonly TraceEvent[][]): void => {
    if (steps.length >= MAX_STEPS || path.includes(event.parts)) return;
    const keys = event.kind === "lookup" && !recorder.aside(event.operands)[1] ? event.result : undefined;
    const once = event.kind === "key" ? event.property : keys;
    if (once && listed.has(once)) return;
    if (once) listed.add(once);
    const said = recorder.aside(() => describe(checker, event, show));
    const place = said?.node && files.includes(said.node.getSourceFile()) ? placeOfNode(said.node) : around;
    // The compiler would print the result of `keyof User` as `keyof User`.
    const result = keys?.isUnion()
      ? excerpt(keys.types.map((key) => show(key)).join(" | "), 100)
      : event.result && show(event.result, ts.TypeFormatFlags.InTypeAlias);
    const at = steps.length;
    if (said) steps.push({ kind: said.kind, text: said.text, depth, place, result });
    const visitPart = (part: TraceEvent): void =>
      visit(part, said ? depth + 1 : depth, place, [...path, event.parts]);
    // A key that is only copied from another type says all that its lookup would.
    const isCopied = event.kind === "key" && event.parts.every(({ kind }) => kind === "lookup");
    if (!isCopied) event.parts.forEach(visitPart);
    openKeys(event).forEach(visitPart);
    // A plain name for a type that took no working out is not a step.
    if (event.kind === "alias" && steps.length === at + 1 && !said?.text.includes("<")) steps.pop();
  };
  visit(recorder.top, 0, subject, []);
  if (steps.length >= MAX_STEPS)
    steps.push({
      kind: "cut",
      depth: 0,
      text: `The steps are cut short after ${MAX_STEPS}. A type that goes on like this may never end.`,
    });
  return steps;
}

type Said = Pick<TypeStep, "kind" | "text"> & { readonly node?: ts.Node };
type Show = (type: ts.Type) => string;

function describe(checker: Recorder["checker"], event: TraceEvent, show: Show): Said | undefined {
  switch (event.kind) {
    case "group":
      return undefined;
    case "alias": {
      const given = event.typeArguments().map((each) => show(each));
      const applied = given.length > 0 ? `${event.alias.name}<${given.join(", ")}>` : event.alias.name;
      return {
        kind: "alias",
        text: `Apply ${asCode(applied)}`,
        node: event.alias.declarations?.find(ts.isTypeAliasDeclaration)?.type,
      };
    }
    case "distribution": {
      const { root, union } = event;
      const name = asCode(root.node.checkType.getText());
      const text = union.isUnion()
        ? `${name} is a union, so each of ${asCode(excerpt(union.types.map((each) => show(each)).join(" | "), 100))} is tried by itself`
        : `${name} is \`never\`, a union of nothing, so there is nothing to try`;
      return { kind: "distribution", text, node: root.node.checkType };
    }
    case "key":
      return {
        kind: "key",
        text: `Key ${asCode(checker.symbolToString(event.property))}`,
        node: event.property.links.mappedType.declaration,
      };
    case "lookup": {
      const [object, key] = event.operands();
      const text = key
        ? `Look up ${asCode(show(key))} in ${asCode(show(object))}`
        : `Take the keys of ${asCode(show(object))}`;
      return { kind: "lookup", text, node: event.node };
    }
    case "condition":
      return describeDecision(checker, event.decision, show);
  }
}

function describeDecision(
  checker: Recorder["checker"],
  { root, outcome, checked, pattern, mapper }: Decision,
  show: Show,
): Said {
  const { node, inferTypeParameters = [] } = root;
  const question = `Does ${asCode(show(checked))} extend ${asCode(inferTypeParameters.length > 0 ? excerpt(node.extendsType.getText(), 80) : show(pattern))}?`;
  if (outcome === "deferred") {
    const words = `${show(checked)} ${show(pattern)}`.split(/[^\w$]+/);
    const open = (root.outerTypeParameters ?? [])
      .flatMap((each) => parametersIn(checker.instantiateType(each, mapper)))
      .filter((name) => words.includes(name));
    const names = [...new Set(open)].map(asCode).join(" and ") || asCode(show(checked));
    return { kind: "deferred", text: `${question} Deferred: it waits for ${names}`, node };
  }
  if (checked.flags & ts.TypeFlags.Any && outcome === "false")
    return { kind: "condition", text: `${question} For \`any\`, both branches are taken`, node };
  const bindings = inferTypeParameters.map(
    (each) => `${asCode(each.symbol.name)} = ${asCode(show(checker.instantiateType(each, mapper)))}`,
  );
  const branch = outcome === "true" ? node.trueType : node.falseType;
  const answer =
    outcome === "false" ? "No" : bindings.length > 0 ? `Yes, with ${bindings.join(", ")}` : "Yes";
  const next = ts.isConditionalTypeNode(branch)
    ? "on to the next condition"
    : `so ${asCode(excerpt(branch.getText()))}`;
  return { kind: "condition", text: `${question} ${answer}, ${next}`, node: branch };
}

/** The type parameters that keep `type` from being known. */
export function parametersIn(type: ts.Type): string[] {
  if (type.flags & ts.TypeFlags.TypeParameter) return [type.symbol.name];
  const {
    objectType,
    indexType,
    checkType,
    type: keyed,
    types = [],
  } = type as Partial<ts.IndexedAccessType & ts.ConditionalType & ts.IndexType & ts.UnionType>;
  return [objectType, indexType, checkType, keyed, ...types].flatMap((part) =>
    part ? parametersIn(part) : [],
  );
}
