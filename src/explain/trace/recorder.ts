/** Listens to a fresh checker, and keeps what it does to work a type out as a tree of events. */
import ts from "typescript";
import { isIndexedAccess } from "../../compiler/types";
import { hookedChecker, type Around, type HookedChecker } from "../../compiler/hooked-checker";
import type { Decision, MappedSymbol, Mapper } from "../../compiler/hook-types";

type Operands = readonly [object: ts.Type, key?: ts.Type];

type Happening =
  | { readonly kind: "alias"; readonly alias: ts.Symbol; readonly typeArguments: () => readonly ts.Type[] }
  | { readonly kind: "distribution"; readonly root: ts.ConditionalRoot; readonly union: ts.Type }
  | { readonly kind: "condition"; readonly decision: Decision }
  | { readonly kind: "key"; readonly property: MappedSymbol }
  /** `T[K]`, or with no `key`, `keyof T`. */
  | { readonly kind: "lookup"; readonly operands: () => Operands; readonly node?: ts.Node }
  /** Holds events, and is not a step itself. */
  | { readonly kind: "group" };

export type TraceEvent = Happening & { parts: TraceEvent[]; result?: ts.Type };

/** A runaway type makes millions. Far fewer are ever shown. */
const MAX_EVENTS = 50_000;

export class Recorder {
  readonly checker: HookedChecker;
  readonly top: TraceEvent = { kind: "group", parts: [] };
  readonly #open: TraceEvent[] = [this.top];
  /** The compiler works each thing out once. When it answers from its cache, the events of that time are used again. */
  readonly #remembered = new Map<unknown, TraceEvent[]>();
  #events = 0;

  /** `subjectAlias` is given when `subject` names an alias. */
  constructor(program: ts.Program, subject: ts.Node, subjectAlias?: ts.Symbol) {
    const aside: Around = (run) => this.aside(run);
    this.checker = hookedChecker(program, {
      onDistribute: (root, union) => this.#begin({ kind: "distribution", root, union }),
      onDecision: (decision) => this.#add({ kind: "condition", decision }),
      onTailCall: ({ aliasSymbol, aliasTypeArguments = [] }, mapper) => {
        if (aliasSymbol) this.#begin(this.#applied(aliasSymbol, aliasTypeArguments, mapper));
      },
      around: {
        // Comparing and inferring work out types of their own, which are no part of this one.
        checkTypeRelatedTo: aside,
        inferTypes: aside,
        resolveCall: aside,
        getResolvedBaseConstraint: aside,
        getConstraintFromTypeParameter: aside,
        getPermissiveInstantiation: aside,
        getRestrictiveInstantiation: aside,
        getTypeFromTypeNodeWorker: (run: () => ts.Type, node: ts.Node) =>
          isTemplate(node, subjectAlias?.declarations?.[0] ?? subject)
            ? this.aside(run)
            : this.#lookedUp(
                run(),
                writtenOperands(node),
                (part) => this.checker.getTypeFromTypeNode(part),
                node,
              ),
        getDeclaredTypeOfTypeAlias: (run: () => ts.Type, alias: ts.Symbol) => {
          if (alias === subjectAlias) return this.#within({ kind: "group" }, run, alias);
          const isGeneric = alias.declarations?.some(
            (each) => ts.isTypeAliasDeclaration(each) && each.typeParameters,
          );
          return isGeneric
            ? this.aside(run)
            : this.#within({ kind: "alias", alias, typeArguments: () => [] }, run, alias);
        },
        getTypeAliasInstantiation: (run: () => ts.Type, alias: ts.Symbol, given: ts.Type[] = []) =>
          this.#within({ kind: "alias", alias, typeArguments: () => given }, run),
        instantiateTypeWorker: (run: () => ts.Type, type: ts.Type, mapper: Mapper) => {
          const { aliasSymbol, aliasTypeArguments } = type;
          const holder = this.#current;
          const isItsBody =
            holder.kind === "alias" && holder.alias === aliasSymbol && holder.parts.length === 0;
          const work = (): ts.Type =>
            this.#lookedUp(run(), operandsOf(type), (part) => this.checker.instantiateType(part, mapper));
          return aliasSymbol && aliasTypeArguments && !isItsBody
            ? this.#within(this.#applied(aliasSymbol, aliasTypeArguments, mapper), work)
            : work();
        },
        getConditionalTypeInstantiation: (run: () => ts.Type) => this.#within({ kind: "group" }, run),
        getConditionalType: (run: () => ts.Type) => this.#within({ kind: "group" }, run),
        getTypeOfMappedSymbol: (run: () => ts.Type, property: MappedSymbol) =>
          this.#within({ kind: "key", property }, run, property),
      },
      onCached: (key, isNew) => {
        const holder = this.#current;
        if (isNew) this.#remembered.set(key, holder.parts);
        else holder.parts = this.#remembered.get(key) ?? [];
      },
    });
  }

  /** Runs `work` with its events left out of the tree. */
  aside<Result>(work: () => Result): Result {
    return this.under({ kind: "group", parts: [] }, work);
  }

  /** Runs `work` with its events as further parts of `event`. */
  under<Result>(event: TraceEvent, work: () => Result): Result {
    const depth = this.#open.push(event) - 1;
    try {
      return work();
    } finally {
      this.#open.length = depth;
    }
  }

  get #current(): TraceEvent {
    return this.#open.at(-1) ?? this.top;
  }

  #applied(alias: ts.Symbol, parameters: readonly ts.Type[], mapper?: Mapper): Happening {
    return {
      kind: "alias",
      alias,
      typeArguments: () => parameters.map((each) => this.checker.instantiateType(each, mapper)),
    };
  }

  /** Notes that `result` came from a lookup, if it has operands and was not deferred. */
  #lookedUp<Part>(
    result: ts.Type,
    [object, key]: readonly Part[],
    typeOf: (part: Part) => ts.Type,
    node?: ts.Node,
  ): ts.Type {
    if (object && operandsOf(result).length === 0)
      this.#add({ kind: "lookup", operands: () => [typeOf(object), key && typeOf(key)], node }).result =
        result;
    return result;
  }

  #add(happening: Happening): TraceEvent {
    const event = { ...happening, parts: [] };
    if (this.#events++ < MAX_EVENTS) this.#current.parts.push(event);
    return event;
  }

  /** An event that lasts until the one around it ends, and has the same result. */
  #begin(happening: Happening): void {
    this.#open.push(this.#add(happening));
  }

  #within(happening: Happening, run: () => ts.Type, key?: object): ts.Type {
    const event = this.#add(happening);
    const known = key && this.#remembered.get(key);
    if (key && !known) this.#remembered.set(key, event.parts);
    const depth = this.#open.length;
    return this.under(event, () => {
      const result = run();
      for (const each of this.#open.slice(depth)) each.result = result;
      if (known && event.parts.length === 0) event.parts = known;
      return result;
    });
  }
}

function operandsOf(type: ts.Type): ts.Type[] {
  if (type.isIndexType()) return [type.type];
  return isIndexedAccess(type) ? [type.objectType, type.indexType] : [];
}

function writtenOperands(node: ts.Node): ts.TypeNode[] {
  if (ts.isIndexedAccessTypeNode(node)) return [node.objectType, node.indexType];
  return ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword ? [node.type] : [];
}

/** Whether `node` is written in type parameters that are yet to be filled in. Those around the subject never will be. */
function isTemplate(node: ts.Node, subject: ts.Node): boolean {
  const holder = ts.findAncestor(node, (part) => {
    const { parent } = part;
    if (!parent) return "quit";
    if (ts.isMappedTypeNode(parent)) return part === parent.type || part === parent.nameType;
    if (
      ts.isConditionalTypeNode(parent) &&
      part === parent.trueType &&
      /\binfer\b/.test(parent.extendsType.getText())
    )
      return true;
    return "typeParameters" in parent && parent.typeParameters !== undefined;
  })?.parent;
  return holder !== undefined && !ts.findAncestor(subject, (each) => each === holder);
}
