import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";
import { CHECKS_TYPES } from "virtual:checks";
import type { PuzzleCode } from "../pack/pack";
import { CONSOLE_TYPES } from "../sandbox/console-types";
import { joinLibs, libsReferredTo } from "../compiler/joined-libs";
import { refuseOptions } from "../compiler/options";
import { parsedFiles } from "../compiler/parsed-files";
import { withSharedScope } from "./shared-scope";
import type { ChecksFile, FileName } from "./verdict";

/** Gives the text of one of the compiler's `lib.*.d.ts` files. */
export type ReadLib = (name: string) => Promise<string>;

/** A puzzle with an attempt in place of its starter, as the compiler sees it. */
export interface Compilation {
  readonly service: ts.LanguageService;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly attempt: ts.SourceFile;
  /** `checks.ts` or `more-checks.ts`. */
  readonly checks: ts.SourceFile;
  /** The attempt, the checks and, if there is one, the library. */
  readonly files: readonly ts.SourceFile[];
}

export const CHECKS_MODULE = "/covary/checks.d.ts";
const FILES: readonly FileName[] = ["library.ts", "puzzle.ts", "checks.ts", "more-checks.ts"];
const CONSOLE = "/lib.console.d.ts";

export function pathOf(file: FileName): string {
  return `/${file}`;
}

/** One warm compiler for one set of options. Puzzles take turns in it, so its libs are parsed only once. */
export class Workspace {
  readonly #files = new Map([
    [CHECKS_MODULE, CHECKS_TYPES],
    [CONSOLE, CONSOLE_TYPES],
  ]);
  readonly #libs: Map<string, string>;
  readonly #service: ts.LanguageService;
  #edits = 0;
  /** Grading goes round a pack's puzzles again and again. A learner stays with one, and need not pay for the rest in memory. */
  #keepsPuzzles = false;

  static async open(options: ts.CompilerOptions, readLib: ReadLib): Promise<Workspace> {
    const libs = new Map<string, string>();
    const add = async (name: string): Promise<void> => {
      if (libs.has(name)) return;
      libs.set(name, "");
      const text = await readLib(name);
      libs.set(name, text);
      await Promise.all(libsReferredTo(text).map(add));
    };
    await Promise.all((options.lib ?? []).map(add));
    return new Workspace(options, libs);
  }

  private constructor(options: ts.CompilerOptions, libs: Map<string, string>) {
    const files = this.#files;
    this.#libs = libs;
    // A `/// <reference lib>` must still find its file.
    for (const name of libs.keys()) this.#write(name, "");
    const lib = this.#writeLibs();
    const system = createSystem(files);
    const { languageServiceHost } = createVirtualLanguageServiceHost(system, [], { ...options, lib }, ts);
    const roots = [CONSOLE, ...FILES.map(pathOf)];
    // The host's own `updateFile` parses each text twice, and it takes an empty file for a missing one.
    this.#service = ts.createLanguageService(
      {
        ...languageServiceHost,
        getProjectVersion: () => String(this.#edits),
        getScriptVersion: (path) => files.get(path) ?? "",
        getScriptFileNames: () => roots.filter((path) => files.has(path)),
        getScriptSnapshot: (path) => {
          const text = files.get(path);
          return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
        },
        // A hand-out may lack it, so nothing may import it.
        fileExists: (path) => files.has(path) && path !== pathOf("more-checks.ts"),
      },
      parsedFiles((path) => this.#keepsPuzzles && roots.includes(path) && path !== pathOf("puzzle.ts")),
    );
    refuseOptions(this.#service.getCompilerOptionsDiagnostics());
  }

  compile(puzzle: PuzzleCode, text: string, checksFile: ChecksFile = "checks.ts"): Compilation {
    this.#keepsPuzzles = puzzle.detail !== undefined;
    const written = { "checks.ts": puzzle.checks, "more-checks.ts": puzzle.moreChecks };
    const texts = withSharedScope(puzzle.starter, { attempt: text, checks: written[checksFile] ?? "" });
    // Where neither file of checks can disturb the other, one checker serves both, and does the attempt's work once.
    const isShared = Object.values(written).every(keepsToItself);
    this.#write("puzzle.ts", texts.attempt);
    for (const file of ["checks.ts", "more-checks.ts"] as const)
      this.#write(file, file === checksFile ? texts.checks : isShared ? written[file] : undefined);
    this.#write("library.ts", puzzle.library);
    const program = this.#service.getProgram();
    const attempt = program?.getSourceFile(pathOf("puzzle.ts"));
    const checks = program?.getSourceFile(pathOf(checksFile));
    if (!program || !attempt || !checks) throw new Error("The compiler lost the puzzle's files.");
    const library = program.getSourceFile(pathOf("library.ts"));
    const files = library ? [attempt, checks, library] : [attempt, checks];
    return { service: this.#service, program, checker: program.getTypeChecker(), attempt, checks, files };
  }

  /** Puts other texts in place of the libs that it has. They are parsed again only if they differ. */
  replaceLibs(libs: Readonly<Record<string, string>>): void {
    const changed = Object.entries(libs).filter(([name, text]) => (this.#libs.get(name) ?? text) !== text);
    for (const [name, text] of changed) this.#libs.set(name, text);
    if (changed.length > 0) this.#writeLibs();
  }

  /** Gives the names of the files that it wrote. */
  #writeLibs(): string[] {
    const joined = joinLibs(this.#libs);
    for (const [name, text] of joined) this.#write(name, text);
    return [...joined.keys()];
  }

  #write(file: string, text: string | undefined): void {
    const path = `/${file}`;
    if (this.#files.get(path) === text) return;
    if (text === undefined) this.#files.delete(path);
    else this.#files.set(path, text);
    this.#edits++;
  }
}

/** A module that imports the attempt, and adds nothing to the globals or to another module. */
function keepsToItself(checks = ""): boolean {
  return /\bfrom ["']\.\/puzzle\b/.test(checks) && !/\bdeclare\s+(global|module)\b|<reference/.test(checks);
}
