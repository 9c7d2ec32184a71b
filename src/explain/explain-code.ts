/** What there is to say about one file that is being edited, as in the playground. */
import ts from "typescript";
import { plural } from "../common/plural";
import { compilerErrors, type EditedCompilation } from "../compiler/compilation";
import { describeDiagnostic } from "./describe";
import { asCode } from "./plain";
import { answerQueries } from "./queries";
import { findHatches } from "../hatches/find-hatches";
import type { Diagnostic, ErrorsAndQueries, LooseFindings } from "./shapes";

const MISSING_MODULE = [2307, 2591, 2580, 2792, 2882];
/** What follows from an import that is `any`: callbacks without types, and type arguments for an untyped call. */
const FOLLOWS_FROM_ANY = [7006, 7019, 7031, 7053, 2347, 2571, 18046, 4112];
const MISSING_PROPERTY = [2339, 2554];
const MAX_DIAGNOSTICS = 100;

export function explainCode(compilation: EditedCompilation): LooseFindings {
  const errors = compilerErrors(compilation);
  const missing = errors.all.filter(
    ({ code, file, start }) => MISSING_MODULE.includes(code) && /['"]/.test(file.text.charAt(start)),
  );
  const extendsImport =
    missing.length > 0 &&
    compilation.subject.statements.some(
      (each) =>
        ts.isClassDeclaration(each) &&
        each.heritageClauses?.[0]?.types.some(
          ({ expression }) => compilation.checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any,
        ),
    );
  const follows = ({ code }: ts.Diagnostic): boolean =>
    missing.length > 0 &&
    (FOLLOWS_FROM_ANY.includes(code) || (extendsImport && MISSING_PROPERTY.includes(code)));
  const own = errors.all.filter((error) => !missing.includes(error) && !follows(error));

  const [first] = missing;
  const aboutImports = (error: ts.DiagnosticWithLocation): Diagnostic => {
    const names = [
      ...new Set(
        missing.map(({ file, start, length }) => asCode(file.text.slice(start + 1, start + length - 1))),
      ),
    ];
    const hidden = errors.all.length - own.length - missing.length;
    const plain = `Only this file is compiled, so ${names.join(", ")} cannot be imported, and what comes from there is unchecked. Paste in the declarations that you need, or \`declare\` them.${hidden > 0 ? ` Left out, as likely to follow from this: ${plural(hidden, "error")}.` : ""}`;
    const described = describeDiagnostic(compilation, error);
    return { ...described, explanation: { steps: described.explanation.steps, plain } };
  };
  return {
    parses: errors.parses,
    diagnostics: [
      ...(first ? [aboutImports(first)] : []),
      ...own.slice(0, MAX_DIAGNOSTICS).map((error) => describeDiagnostic(compilation, error)),
    ],
    moreErrors: Math.max(0, own.length - MAX_DIAGNOSTICS),
    queries: answerQueries(compilation),
    // Here `declare` is how a question is cut down to size.
    hatches: findHatches(compilation, ["ambient"], errors),
  };
}

export function errorsAndQueries(compilation: EditedCompilation): ErrorsAndQueries {
  return {
    diagnostics: compilerErrors(compilation).all.map((error) => describeDiagnostic(compilation, error)),
    queries: answerQueries(compilation),
  };
}
