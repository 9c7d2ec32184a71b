/**
 * The few lines that Covary adds to TypeScript's checker, so that it can ask the compiler instead of imitating it.
 * Every checker notes whether it has met an `any`, keeps what `comparison-hook.ts` lists, and uses its program's
 * `variances` (`src/compiler/package-variances.ts`).
 * The rest do nothing unless a checker is made with hooks:
 * `src/compiler/hooked-checker.ts` says what they mean.
 */
import { COMPARISON_INSERTIONS } from "./comparison-hook.ts";

/** `at` occurs exactly once in the compiler's source. */
export type Insertion = { readonly at: string } & ({ readonly before: string } | { readonly after: string });

/** The checker's inner functions that `hooks.around` may wrap. */
const WRAPPABLE = [
  "applyToParameterTypes",
  "applyToReturnTypes",
  "checkExpressionWithContextualType",
  "checkTypeRelatedTo",
  "compareSignaturesRelated",
  "getConditionalType",
  "getConditionalTypeInstantiation",
  "getConstraintFromTypeParameter",
  "getConstraintTypeFromMappedType",
  "getDeclaredTypeOfTypeAlias",
  "getIndexTypeForMappedType",
  "getPermissiveInstantiation",
  "getResolvedBaseConstraint",
  "getRestrictiveInstantiation",
  "getSpreadArgumentType",
  "getTypeAliasInstantiation",
  "getTypeFromTypeNodeWorker",
  "getTypeOfMappedSymbol",
  "inferFromAnnotatedParametersAndReturn",
  "inferSignatureInstantiationForOverloadFailure",
  "inferTypeArguments",
  "inferTypes",
  "instantiateTypeWorker",
  "isGenericMappedType",
  "isMatchingReference",
  "resolveCall",
  "resolveMappedTypeMembers",
];

const decided = (outcome: string): string =>
  `hooks?.onDecision?.({ root, outcome: "${outcome}", checked: checkType, pattern: extendsType, mapper: combinedMapper || mapper });`;

const INSERTIONS: readonly Insertion[] = [
  { at: "\nfunction createTypeChecker(host) {", after: "var hooks = host.hooks, hasMetAny = false;" },
  {
    at: "  initializeTypeChecker();\n  return checker;",
    before: `checker.hasMetAny = () => hasMetAny;
    checker.variancesOf = (symbol) =>
      symbol.flags & 524288 /* TypeAlias */ ? getAliasVariances(symbol) : getVariances(getDeclaredTypeOfSymbol(symbol));
    if (hooks) Object.assign(checker, {
      createFlowNode, createIntrinsicType, createTypeParameter, errorType, getConstraintOfType, getFlowTypeOfReference,
      getIndexedAccessType, getIndexType, getIntersectionType, getSignatureInstantiation, instantiateType, isMatchingReference,
      isGenericMappedType, makeFunctionTypeMapper,
      globalType: (name) => getDeclaredTypeOfSymbol(globals.get(name)),
      instantiateAlias: (name, types) => getTypeAliasInstantiation(globals.get(name), types),
    });
    hooks?.start?.(checker);
    if (hooks?.around) {
      const wrap = (around, inner) => around ? (...args) => around(() => inner(...args), ...args) : inner;
      ${WRAPPABLE.map((name) => `${name} = wrap(hooks.around.${name}, ${name});`).join("\n")}
    }`,
  },
  {
    // Working them out may meet an `any`, and a checker that is spared that work must say the same.
    at: "  function getVariancesWorker(symbol, typeParameters = emptyArray) {",
    after: `if (!getSymbolLinks(symbol).variances && host.variances?.covers(symbol))
      hasMetAny = true, getSymbolLinks(symbol).variances = host.variances.get(symbol);`,
  },
  {
    at: "      links.variances = variances;",
    after: "if (host.variances?.covers(symbol)) host.variances.set(symbol, variances);",
  },
  {
    at: "            if (inference.priority === void 0 || priority < inference.priority) {",
    before: "hooks?.onCandidate?.(inference, candidate, contravariant && !bivariant, priority);",
  },
  {
    at: "        if (!inferredType) {\n          inferredType = fallbackType &&",
    before: "const isUnmet = !inferredType;",
  },
  {
    at: "        inference.inferredType = inferredType;\n",
    before: "hooks?.onConstraint?.(inference, isUnmet && inferredType === instantiatedConstraint);",
  },
  { at: "          const falseType2 = getTypeFromTypeNode(root.node.falseType);", before: decided("false") },
  { at: "          const trueType2 = getTypeFromTypeNode(root.node.trueType);", before: decided("true") },
  { at: "      result = createType(67108864 /* Conditional */);", before: decided("deferred") },
  { at: "      if (tailCount === 1e3) {", after: "hooks?.onGiveUp?.();" },
  { at: "    if (instantiationDepth === 100 || instantiationCount >= 5e6) {", after: "hooks?.onGiveUp?.();" },
  { at: "            mapper = newRootMapper;", after: "hooks?.onTailCall?.(root, mapper);" },
  {
    at: "        const distributionType = root.isDistributive ? getReducedType(getMappedType(checkType, newMapper)) : void 0;",
    after: `if (distributionType && checkType !== distributionType && distributionType.flags & (134217728 /* Union */ | 262144 /* Never */))
      hooks?.onDistribute?.(root, distributionType);`,
  },
  {
    at: "    setStructuredTypeMembers(type, members, emptyArray, emptyArray, indexInfos || emptyArray);\n    function addMemberForKeyType(keyType) {",
    after: `if (nameType && hooks?.nameOfKey) return forEachType(
        hooks.nameOfKey(type, keyType, () => instantiateType(nameType, appendTypeMapping(type.mapper, typeParameter, keyType))),
        (name) => addMemberForKeyTypeWorker(keyType, name),
      );`,
  },
  {
    at: "      let result = root.instantiations.get(id);",
    after: "hooks?.onCached?.(`${getNodeId(root.node)}:${id}`, !result);",
  },
  {
    at: "    let instantiation = links.instantiations.get(id);\n    if (!instantiation) {\n      links.instantiations.set(id, instantiation = instantiateTypeWithAlias(",
    before: "hooks?.onCached?.(`alias ${getSymbolId(symbol)}:${id}`, !links.instantiations.has(id));",
  },
  {
    at: "  function getTypeFromTypeNodeWorker(node) {",
    after: "const hooked = hooks?.typeOfNode?.(node); if (hooked) return hooked;",
  },
  {
    at: "    const type = instantiateTypeWithSingleGenericCallSignature(node, uninstantiatedType, checkMode);\n    if (isConstEnumObjectType(type)) {",
    before: `if (uninstantiatedType === anyType) hasMetAny = true;
    const hooked = hooks?.typeOfValue?.(node, uninstantiatedType);
    if (hooked && hooked !== uninstantiatedType) return currentNode = saveCurrentNode, hooked;`,
  },
  {
    at: "    function narrowType(type, expr, assumeTrue) {",
    after: `if (hooks?.narrow && !arguments[3]) return hooks.narrow({
        reference, type, test: expr, outcome: assumeTrue, narrowBy: (test) => narrowType(type, test, assumeTrue, test === expr),
      });`,
  },
  {
    at: "    function propertyRelatedTo(source2, target2, sourceProp, targetProp, getTypeOfSourceProperty, reportErrors2, intersectionState, skipOptional) {",
    after: "hooks?.onProperties?.(sourceProp, targetProp);",
  },
  {
    at: "    function structuredTypeRelatedToWorker(source2, target2, reportErrors2, intersectionState, saveErrorInfo) {",
    after: "if (relation === assignableRelation && hooks?.isRefused?.(source2, target2)) return 0;",
  },
  {
    at: "    const classType = getDeclaredTypeOfSymbol(getParentOfSymbol(prototype));",
    after: `if (hooks?.argumentOfPrototype && classType.typeParameters)
      return createTypeReference(classType, map(classType.typeParameters, hooks.argumentOfPrototype));`,
  },
  {
    at: "  function getContextualTypeForInitializerExpression(node, contextFlags) {",
    after: "const hooked = hooks?.contextOfInitializer?.(node); if (hooked) return hooked;",
  },
  {
    at: "  function isSimpleTypeRelatedTo(source, target, relation, errorReporter) {",
    after: `if (source === anyType && !(target.flags & 3 /* AnyOrUnknown */)) hasMetAny = true;
      if (relation === assignableRelation && hooks?.isAssignable?.(source, target)) return true;`,
  },
  {
    at: "          const s = sources[i];\n          const t = targets[i];\n          let related = -1 /* True */;",
    after: "if (relation === assignableRelation && hooks?.matchesAnything?.(t)) continue;",
  },
  {
    // Its cache of comparisons takes all such type parameters to be alike.
    at: "  function isUnconstrainedTypeParameter(type) {",
    after: "if (hooks?.matchesAnything?.(type)) return false;",
  },
  {
    at: "      const targetType = i === restIndex ? getRestOrAnyTypeAtPosition(target, i) : tryGetTypeAtPosition(target, i);",
    after:
      "if (targetType && !(checkMode & 3 /* Callback */) && hooks?.matchesAnything?.(targetType)) continue;",
  },
];

export function withHooks(compiler: string): string {
  return withInsertions(compiler, [...INSERTIONS, ...COMPARISON_INSERTIONS]);
}

export function withInsertions(compiler: string, insertions: readonly Insertion[]): string {
  return insertions.reduce((source, insertion) => {
    const { at } = insertion;
    const [head, tail, more] = source.split(at);
    if (tail === undefined || more !== undefined)
      throw new Error(`This version of TypeScript has no single place for the hook at: ${at.trim()}`);
    return "before" in insertion
      ? `${head}${insertion.before}\n${at}${tail}`
      : `${head}${at}\n${insertion.after}${tail}`;
  }, compiler);
}
