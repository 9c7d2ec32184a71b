/** TypeScript's own quick fixes. */
import ts from "typescript";
import type { Compilation } from "../../compiler/compilation";
import { nameOf } from "../../compiler/syntax";
import type { Fix } from "../shapes";
import { newLineOf } from "./proposal";
import { QUICK_FIXES } from "./quick-fix-names";

// Fetched as a part of this module, so that no search for fixes waits for a download.
const { codefix, formatting, getDefaultFormatCodeSettings } = (await ts.loadQuickFixes?.()) ?? ts;

export function quickFixes(
  { program }: Compilation,
  { code, file, start, length }: ts.DiagnosticWithLocation,
): Fix[] {
  // For an implicit `any` the compiler would search the whole project, for a fix that is not among those chosen.
  if (code >= 7000 && code < 7100) return [];
  const newLine = newLineOf(file);
  const host = {
    getCompilationSettings: () => program.getCompilerOptions(),
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getNewLine: () => newLine,
    fileExists: (path: string) => program.fileExists(path),
    readFile: (path: string) => program.readFile?.(path),
  };
  const options = { ...getDefaultFormatCodeSettings(newLine), indentSize: 2, tabSize: 2 };
  const actions = codefix.getFixes({
    errorCode: code,
    sourceFile: file,
    span: { start, length },
    program,
    host,
    cancellationToken: {
      isCancellationRequested: () => false,
      throwIfCancellationRequested: () => undefined,
    },
    // The rules take long to set up, and most errors have no quick fix to format.
    formatContext: {
      options,
      host,
      getRules: (at: object) => formatting.getFormatContext(options, host).getRules(at),
    },
    preferences: {},
  });
  return actions
    .filter(({ fixName }) => Object.values(QUICK_FIXES).flat().includes(fixName))
    .map(({ description, changes }) => ({
      title: description.replace(/'(.+?)'(?!\w)/g, "`$1`").replace(/\.$/, ""),
      edits: changes.flatMap(({ fileName, textChanges }) =>
        textChanges.map(({ span, newText }) => ({
          file: nameOf({ fileName }),
          start: span.start,
          end: span.start + span.length,
          text: newText,
        })),
      ),
    }));
}
