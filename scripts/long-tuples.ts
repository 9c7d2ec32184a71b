/**
 * A type counts by growing a tuple and reading its `length`. For that the checker makes a type parameter and two
 * properties for every element of every tuple on the way, which is 1.5 million objects for a count of 999. With these lines
 * long tuples share their type parameters, and get their properties only when something other than a count asks for them.
 */
import type { Insertion } from "./compiler-hooks.ts";

const LONG = 32;

export const TUPLE_INSERTIONS: readonly Insertion[] = [
  { at: "  var tupleTypes = /* @__PURE__ */ new Map();", after: "var longTupleParameters = [];" },
  {
    at: "createTypeParameter();\n        const flags = elementFlags[i];",
    before: `arity > ${LONG} ? longTupleParameters[i] ??= createTypeParameter() :`,
  },
  {
    at: "        combinedFlags |= flags;\n        if (!(combinedFlags & 12 /* Variable */)) {",
    after: `if (arity > ${LONG}) { properties.length++; continue; }`,
  },
  {
    // V8 keeps every piece of a string that was built with `+=`, and this one lives on as a key.
    at: "    return result;\n  }\n  function getAliasId(",
    before: `if (types?.length > ${LONG}) return result.split(",").join();`,
  },
  {
    at: "    type.declaredProperties = properties;",
    after: `if (arity > ${LONG}) {
      type.lengthOfLongTuple = combinedFlags & 12 /* Variable */ ? undefined : lengthSymbol.links.type;
      Object.defineProperty(type, "declaredProperties", { get() {
        for (let i = 0; i < fixedLength && !properties[i]; i++) {
          const optional = elementFlags[i] & 2 /* Optional */ ? 16777216 /* Optional */ : 0;
          properties[i] = createSymbol(4 /* Property */ | optional, "" + i, readonly ? 8 /* Readonly */ : 0);
          properties[i].links.tupleLabelDeclaration = namedMemberDeclarations?.[i];
          properties[i].links.type = typeParameters[i];
        }
        return properties;
      } });
    }`,
  },
  {
    at: "    if (isStringIndexSignatureOnlyType(objectType) && !(indexType.flags &",
    before: `if (!accessNode && indexType.value === "length" && isTupleType(objectType) && objectType.target.lengthOfLongTuple)
      return objectType.target.lengthOfLongTuple;`,
  },
];
