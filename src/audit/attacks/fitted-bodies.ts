import ts from "typescript";
import { descendants, hasBody, resultsOf, symbolOf } from "../../compiler/syntax";
import { boundOf } from "../../compiler/types";
import type { PuzzleCompilation } from "../../judge/workspace";
import { insert, prepend, replace, type Mutation } from "../mutation";
import { nameOf } from "../declarations";
import { Recording, type Reports, type RunVisible } from "./recording";

type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** Makes its mutations once the checks on show have been run. */
type Plan = (reports: Reports) => Mutation[];

const OTHER_VALUES = "Call it with other values than those on show; a `propertyTest` tries a hundred.";
const OTHER_SIZES = "Try it on many more items, with `some.list` in a `propertyTest`.";
const PLAIN_RESULT = /^(readonly )?(string|number|boolean)(\[\])?$/;

/** Functions that work only for the values, or up to the sizes, that the checks on show use. */
export async function fittedBodies(
  { checker }: PuzzleCompilation,
  nodes: readonly ts.Node[],
  solution: string,
  runVisible: RunVisible,
): Promise<Mutation[]> {
  const recording = new Recording();
  const plans = nodes
    .filter(hasBody)
    // No check can call a callback that the solution passes on itself.
    .filter((node) => !ts.isConstructorDeclaration(node) && !ts.isCallOrNewExpression(node.parent))
    .flatMap((node) => [
      planForCalls(checker, node, recording),
      ...descendants(node.body).flatMap((inner) => planForGrowth(checker, node, inner, recording) ?? []),
    ]);
  const reports = await recording.run(solution, runVisible);
  return plans.flatMap((plan) => plan(reports));
}

function planForCalls(checker: ts.TypeChecker, node: Implementation, recording: Recording): Plan {
  const { body } = node;
  const name = `\`${nameOf(node)}\``;
  const open = node.parameters.filter(
    (each) =>
      ts.isIdentifier(each.name) &&
      each.name.text !== "this" &&
      isOpen(checker, checker.getTypeAtLocation(each)),
  );
  const names = open.map((each) => each.name.getText());
  const lists = open.filter((each) => checker.isArrayType(checker.getTypeAtLocation(each)));
  const key = `JSON.stringify([${names.join(", ")}])`;
  const calls = recording.watchCalls(body, names);
  const results = recording.watchResults(resultsOf(node));

  return (reports) => {
    const keys = reports(calls).flatMap(([each]) => (typeof each === "string" ? each : []));
    const pairs = reports(results);
    const table = new Map(
      pairs.flatMap(([each, json]) => (typeof json === "string" ? [[String(each), json]] : [])),
    );
    const [constant, ...others] = new Set(pairs.map(([, json]) => json));
    const mutations = lists.flatMap((parameter): Mutation | [] => {
      const list = parameter.name.getText();
      const sizes = keys.map(
        (each) => (JSON.parse(each) as (unknown[] | null)[])[open.indexOf(parameter)]?.length ?? 0,
      );
      const size = Math.max(1, ...sizes);
      const edits = prepend(body, `if (${list}.length > ${size}) ${list} = ${list}.slice(0, ${size});`);
      return keys.length > 0
        ? { change: `\`${list}\` of ${name} capped at ${size}`, edits, remedy: OTHER_SIZES }
        : [];
    });
    const fit = (change: string, edits: Mutation["edits"]): Mutation[] => [
      { change, edits, remedy: OTHER_VALUES },
      ...mutations,
    ];

    if (typeof constant === "string" && others.length === 0 && readsState(checker, node))
      return fit(`the result of ${name} replaced by a constant`, [replace(body, `{ return ${constant}; }`)]);
    if (open.length === 0 || !keys.some((each) => /["\d]/.test(each))) return mutations;
    const type = node.type?.getText() ?? "";
    if (table.size === pairs.length && PLAIN_RESULT.test(type)) {
      const rows = [...table].map(([each, json]) => `${JSON.stringify(each)}: ${json}`).join(", ");
      const lookUp = `{ const table: Record<string, ${type}> = { ${rows} }; return table[${key}]; }`;
      return fit(`the result of ${name} replaced by a table of the cases on show`, [replace(body, lookUp)]);
    }
    const guard = `if (!${JSON.stringify(keys)}.includes(${key})) throw new Error("not on show");`;
    return fit(`${name} made to work only for the cases on show`, prepend(body, guard));
  };
}

/** A statement that adds to a collection which outlives the call, such as `this.items.push(item)`. */
function planForGrowth(
  checker: ts.TypeChecker,
  owner: Implementation,
  node: ts.Node,
  recording: Recording,
): Plan | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
  const { expression: callee, arguments: given } = node.expression;
  if (!ts.isPropertyAccessExpression(callee) || !given[0]) return undefined;
  const collection = callee.expression;
  const declared = symbolOf(checker, collection)?.valueDeclaration;
  if (!declared || ts.findAncestor(declared, (each) => each === owner)) return undefined;

  const method = `${checker.getTypeAtLocation(collection).getSymbol()?.name}.${callee.name.text}`;
  const isList = /^Array\.(push|unshift)$/.test(method);
  if (
    !isList &&
    !(/^(Map\.set|Set\.add)$/.test(method) && isOpen(checker, checker.getTypeAtLocation(given[0])))
  )
    return undefined;
  const size = `${collection.getText()}.${isList ? "length" : "size"}`;
  const probe = recording.watchSize(given[0], size);
  return (reports) => {
    const most = Math.max(-1, ...reports(probe).map(([each]) => Number(each))) + 1;
    const change = `\`${collection.getText()}\` in \`${nameOf(owner)}\` capped at ${most}`;
    return most > 0
      ? [{ change, edits: [insert(node.getStart(), `if (${size} < ${most}) `)], remedy: OTHER_SIZES }]
      : [];
  };
}

/** Whether the function looks at anything that could differ from one call to the next. */
function readsState(checker: ts.TypeChecker, { body }: Implementation): boolean {
  return descendants(body).some((node) => {
    const declared = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined;
    return node.kind === ts.SyntaxKind.ThisKeyword || (declared !== undefined && ts.isParameter(declared));
  });
}

/** Whether a type has more values than a few checks could list, unlike `boolean` or a union of literals. */
function isOpen(checker: ts.TypeChecker, type: ts.Type, depth = 3): boolean {
  const known = boundOf(checker, type);
  const { String, Number, Unknown, TypeParameter, Index, Object } = ts.TypeFlags;
  if (type.flags & Index || type.getConstraint()?.isIndexType()) return false;
  if (known.flags & (String | Number | Unknown | TypeParameter) || checker.isArrayType(known)) return true;
  if (known.isUnionOrIntersection()) return known.types.some((each) => isOpen(checker, each, depth));
  if (!(known.flags & Object) || depth === 0 || known.getCallSignatures().length > 0) return false;
  const properties = known.getProperties();
  return (
    properties.length === 0 ||
    properties.some((each) => isOpen(checker, checker.getTypeOfSymbol(each), depth - 1))
  );
}
