import ts from "typescript";
import { DEFAULT_OPTIONS, type CompilerOptions } from "../pack/pack";

/** Where files come from and what is emitted is the judge's business, so a pasted tsconfig cannot change it. */
const FIXED: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { "covary/checks": ["/covary/checks.d.ts"] },
  types: [],
  sourceMap: true,
  skipLibCheck: true,
  libReplacement: false,
};
const IGNORED =
  /^(noCheck|noEmit\w*|emitDeclarationOnly|emitBOM|declaration\w*|composite|incremental|tsBuildInfoFile|out\w*|rootDirs?|baseUrl|typeRoots|inlineSource\w*|sourceRoot|mapRoot|noLib|noResolve|importHelpers|allowImportingTsExtensions|plugins)$/;

/** A fault in the puzzle itself, which no attempt can mend. */
export class PuzzleError extends Error {}

export function compilerOptionsOf(written: CompilerOptions): ts.CompilerOptions {
  const kept = Object.entries(written).filter(([name]) => !IGNORED.test(name) && !(name in FIXED));
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    { ...DEFAULT_OPTIONS, ...Object.fromEntries(kept) },
    "/",
  );
  refuseOptions(errors);
  // Asking for `lib: [dom]` means "the DOM as well": no program compiles without the language's own types.
  const lib = options.lib ?? [];
  const hasLanguage = lib.some((name) => /^lib\.es(\d+|next)\.d\.ts$/.test(name));
  return { ...options, ...FIXED, lib: hasLanguage ? lib : ["lib.es2023.d.ts", ...lib] };
}

export function refuseOptions(errors: readonly ts.Diagnostic[]): void {
  if (errors.length === 0) return;
  const messages = errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, " "));
  throw new PuzzleError(`The puzzle's compilerOptions cannot be used: ${messages.join(" ")}`);
}
