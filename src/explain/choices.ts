import ts from "typescript";

const MAX_CHOICES = 6;

/** Types, as code, that are likely to be narrower than `constraint`. */
export function choicesFor(checker: ts.TypeChecker, constraint: ts.TypeNode | undefined): string[] {
  if (!constraint) return ["number", "string"];
  const type = checker.getTypeFromTypeNode(constraint);
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return ["number", "string"];
  const literals = narrower(checker, type);
  if (literals.length > 0) return literals.slice(0, MAX_CHOICES);

  const written = constraint.getText().replace(/\s+/g, " ");
  if (checker.isArrayType(type)) {
    const [element] = checker.getTypeArguments(type as ts.TypeReference);
    const name = element && checker.typeToString(element);
    return [`[${name}, ${name}]`, "[number, number]"];
  }
  const properties = type.getProperties();
  const base =
    ts.isFunctionTypeNode(constraint) || ts.isConstructorTypeNode(constraint) ? `(${written})` : written;
  const withNarrowerProperty = properties.slice(0, 4).flatMap((property) =>
    narrower(checker, checker.getTypeOfSymbol(property))
      .slice(0, 2)
      .map((literal) => `{ ${property.name}: ${literal} }`)
      .map((part) =>
        properties.length === 1 && ts.isTypeLiteralNode(constraint) ? part : `${base} & ${part}`,
      ),
  );
  const withOneMore = properties.length > 0 || type.getCallSignatures().length > 0 ? `${base} & ` : "";
  return [`${withOneMore}{ extra: true }`, `${base} & { extra: 2 }`, ...withNarrowerProperty].slice(
    0,
    MAX_CHOICES + 2,
  );
}

function narrower(checker: ts.TypeChecker, type: ts.Type): string[] {
  if (type.isUnion()) return type.types.map((member) => checker.typeToString(member));
  if (type.flags & ts.TypeFlags.String) return ['"a"', '"b"'];
  return type.flags & ts.TypeFlags.Number ? ["2", "3"] : [];
}
