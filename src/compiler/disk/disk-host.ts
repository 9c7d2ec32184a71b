/** Compiles a project from disk as `tsc --noEmit` does. It reads files, and neither runs nor writes any. */
import ts from "typescript";
import type { Problem } from "../../common/problem";
import type { Compilation, Recompile } from "../compilation";
import { nameOf } from "../syntax";
import { missingPackages, unbuiltPackages } from "./packages";
import { folderOf, isInside } from "./paths";
import type { Project } from "./projects";
import { problemOf, refusalOf } from "./tsconfig";
import { skippedDeclarations, unparsedOthers } from "./unchecked";

export { projectsFor } from "./projects";

/** `tsc` 6 stops at these, though it can still compile with them, and most projects on version 5 have one. */
const DEPRECATED = [5101, 5107];

export interface CheckedProject {
  /** The files that were asked about, without those of libraries. */
  readonly files: readonly ts.SourceFile[];
  readonly errors: readonly ts.DiagnosticWithLocation[];
  readonly parses: boolean;
  /** Settings that are ignored, packages that are missing, and what else can make the errors mislead. */
  readonly notes: readonly Problem[];
  readonly compilationOf: (subject: ts.SourceFile) => Compilation;
  readonly recompilerOf: (subject: ts.SourceFile) => Recompile;
}

/** Gives a function to call after each of `count` files. */
export type StartProgress = (count: number) => () => void;

export class DiskHost {
  readonly #libFolder: string;
  /** The projects of one repository have most declaration files in common. */
  readonly #declarations = new Map<string, ts.SourceFile | undefined>();

  /** `libFolder` holds the compiler's `lib.*.d.ts` files. */
  constructor(libFolder: string) {
    this.#libFolder = libFolder;
  }

  /** Throws an `InputError` if the project as a whole cannot be compiled. */
  check(project: Project, startProgress: StartProgress): CheckedProject {
    const { asked, path = project.roots[0] ?? "" } = project;
    const program = this.#programOf(project);
    const faults = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
    const fatal = faults.filter(({ code }) => !DEPRECATED.includes(code));
    if (fatal.length > 0) throw refusalOf(path, fatal);

    const isOwn = (file: ts.SourceFile): boolean =>
      !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
    const named = new Set(asked?.flatMap((each) => program.getSourceFile(each) ?? []));
    const folders = asked?.filter((each) => ts.sys.directoryExists(each));
    const files = program
      .getSourceFiles()
      .filter(
        (file) =>
          !folders ||
          named.has(file) ||
          (isOwn(file) && folders.some((each) => isInside(each, file.fileName))),
      );
    const listed = new Set(files.filter((file) => isOwn(file) || named.has(file)));
    const others = program.getSourceFiles().filter((file) => isOwn(file) && !listed.has(file));
    const step = startProgress(listed.size);
    const { errors, parses } = errorsIn(program, files, (file) => listed.has(file) && step());
    const compilationOf = (subject: ts.SourceFile, within = program): Compilation => ({
      program: within,
      checker: within.getTypeChecker(),
      subject,
      files: [subject],
      users: [],
      canEdit: (file) => file === subject || isOwn(file),
    });
    return {
      files: [...listed],
      errors,
      parses,
      notes: [
        ...project.notes,
        ...faults.map((fault) =>
          problemOf(
            path,
            { ...fault, messageText: firstSentenceOf(fault) },
            "Covary compiles with it all the same.",
          ),
        ),
        ...missingPackages(path, errors),
        ...unbuiltPackages(errors),
        ...unparsedOthers(program, others),
        ...skippedDeclarations(program, [...named]),
      ],
      compilationOf,
      recompilerOf: (subject) => (texts) => {
        const changed = texts ? this.#programOf(project, program, texts) : program;
        return compilationOf(changed.getSourceFile(subject.fileName) ?? subject, changed);
      },
    };
  }

  #programOf(
    { roots, options: written, references, asked }: Project,
    oldProgram?: ts.Program,
    texts: Readonly<Record<string, string>> = {},
  ): ts.Program {
    // The config's syntax tree, which places its faults, is no ordinary property.
    const options = Object.assign(ts.cloneCompilerOptions(written), { noEmit: true });
    const host = ts.createCompilerHost(options);
    return ts.createProgram({
      rootNames: roots,
      options,
      projectReferences: references,
      oldProgram,
      host: {
        ...host,
        jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
        getDefaultLibLocation: () => this.#libFolder,
        getDefaultLibFileName: () => `${this.#libFolder}/${ts.getDefaultLibFileName(options)}`,
        // As an editor does, so that a project that is referred to need not have been built.
        useSourceOfProjectReferenceRedirect: () => true,
        getSourceFile: (fileName, version, onError) => {
          const text = texts[nameOf({ fileName })];
          if (text !== undefined) return ts.createSourceFile(fileName, text, version);
          const known = oldProgram?.getSourceFile(fileName) ?? this.#declarations.get(fileName);
          // Deferring makes global names slower to search, which a whole project does often.
          const isDeferred = asked !== undefined && folderOf(fileName) === this.#libFolder;
          const parse = (): ts.SourceFile | undefined => host.getSourceFile(fileName, version, onError);
          const file = known ?? (isDeferred ? ts.deferringMembers(parse) : parse());
          if (file?.isDeclarationFile && /\/node_modules\//.test(fileName))
            this.#declarations.set(fileName, file);
          return file;
        },
      },
    });
  }
}

/** In `tsc`'s stages: it looks at types only if everything parses, and at declarations only if the types are right. */
function errorsIn(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  onChecked: (file: ts.SourceFile) => unknown,
): Pick<CheckedProject, "errors" | "parses"> {
  const { declaration, composite } = program.getCompilerOptions();
  const errorsOf = (find: (file: ts.SourceFile) => readonly ts.Diagnostic[]): ts.DiagnosticWithLocation[] =>
    ts
      .sortAndDeduplicateDiagnostics(files.flatMap(find))
      .flatMap(({ file, start = 0, length = 0, ...error }) =>
        file && error.category === ts.DiagnosticCategory.Error ? { ...error, file, start, length } : [],
      );
  const syntax = errorsOf((file) => program.getSyntacticDiagnostics(file));
  if (syntax.length > 0) return { errors: syntax, parses: false };
  const types = errorsOf((file) => {
    const found = program.getSemanticDiagnostics(file);
    onChecked(file);
    return found;
  });
  const wantsDeclarations = types.length === 0 && (declaration === true || composite === true);
  return {
    errors: wantsDeclarations ? errorsOf((file) => program.getDeclarationDiagnostics(file)) : types,
    parses: true,
  };
}

function firstSentenceOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, " ").replace(/(?<=\.) Specify .*/s, "");
}
