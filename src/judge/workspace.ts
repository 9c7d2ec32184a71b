/** A puzzle and an attempt as files for the compiler. */
import type ts from "typescript";
import { CHECKS_TYPES } from "virtual:checks";
import type { EditedCompilation, Recompile } from "../compiler/compilation";
import { MemoryHost, type ReadLib, type Texts } from "../compiler/memory-host";
import { compilerOptionsOf } from "../compiler/options";
import { PACK_LIBRARY, type CompilerOptions } from "../compiler/shapes";
import type { CarriedPackage, PuzzleCode } from "../pack/pack";
import { globalTypes, TIME_GLOBALS } from "../sandbox/global-types";
import { jsxFilesOf } from "./jsx-files";
import { ownGlobalsOf } from "./running/own-globals";
import { withSharedScope } from "./shared-scope";
import type { ChecksFile } from "./verdict";

/** A puzzle with an attempt, which is the subject, in place of its starter. */
export interface PuzzleCompilation extends EditedCompilation {
  /** `checks.ts` or `more-checks.ts`. */
  readonly checks: ts.SourceFile;
}

export const CHECKS_MODULE = "/covary/checks.d.ts";

/** The warm compiler that all puzzles with one set of options and of packages share. */
export class Workspace {
  readonly host: MemoryHost;

  /** Throws an `OptionsError` when the options are unusable. */
  static async open(
    options: CompilerOptions,
    readLib: ReadLib,
    packages: readonly CarriedPackage[],
  ): Promise<Workspace> {
    const compilerOptions = compilerOptionsOf(options);
    // The DOM's timers are enough, and a second set would make each error in a call one about overloads.
    const hasTimers = compilerOptions.lib?.some((name) => /^lib\.(dom|webworker)\.d\.ts$/.test(name));
    const declarations = {
      globals: (texts: Texts) => ({
        "lib.console.d.ts": globalTypes(hasTimers ? TIME_GLOBALS : ownGlobalsOf(Object.values(texts))),
      }),
      modules: { "covary/checks": CHECKS_TYPES },
      packages: Object.fromEntries(packages.flatMap(({ types }) => Object.entries(types))),
    };
    return new Workspace(await MemoryHost.open(compilerOptions, readLib, declarations));
  }

  private constructor(host: MemoryHost) {
    this.host = host;
  }

  /** `replaced` are texts to use as they are, in place of the files of those names. */
  compile(
    puzzle: PuzzleCode,
    attempt: string,
    checksFile: ChecksFile = "checks.ts",
    replaced?: Texts,
  ): PuzzleCompilation {
    const written = { "checks.ts": puzzle.checks, "more-checks.ts": puzzle.moreChecks };
    const jsx = jsxFilesOf(puzzle, attempt);
    const shared = withSharedScope(
      puzzle.starter,
      { attempt, checks: written[checksFile] ?? "" },
      { attempt: jsx.includes("puzzle.ts"), checks: jsx.includes(checksFile) },
    );
    const libraries = librariesOf(puzzle);
    // Where neither file of checks can disturb the other, one checker serves both, and does the attempt's work once.
    const unused = Object.values(written).every(keepsToItself) ? written : {};
    const all = {
      ...{
        ...libraries,
        "puzzle.ts": shared.attempt,
        "checks.ts": undefined,
        "more-checks.ts": undefined,
      },
      ...{ ...unused, [checksFile]: shared.checks, ...replaced },
    };
    const compilation = this.host.compile({
      texts: Object.fromEntries(
        Object.entries(all).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])),
      ),
      subject: "puzzle.ts",
      others: [checksFile, ...Object.keys(libraries)],
      jsx,
      users: [checksFile],
      // A hand-out may lack it.
      unimportable: ["more-checks.ts"],
      // Grading goes round a pack's puzzles again and again. A learner stays with one, and need not pay for the rest in memory.
      recurring:
        puzzle.detail === undefined ? [] : [...Object.keys(libraries), "checks.ts", "more-checks.ts"],
    });
    const [checks = compilation.subject] = compilation.users;
    return { ...compilation, checks };
  }

  recompiler(puzzle: PuzzleCode, attempt: string, checksFile?: ChecksFile): Recompile {
    return (replaced) => this.compile(puzzle, attempt, checksFile, replaced);
  }
}

/** In the order in which they load. */
export function librariesOf({ library, packLibrary }: Pick<PuzzleCode, "library" | "packLibrary">): Texts {
  return {
    ...(packLibrary !== undefined && { [PACK_LIBRARY]: packLibrary }),
    ...(library !== undefined && { "library.ts": library }),
  };
}

/** A module that imports the attempt, and adds nothing to the globals or to another module. */
function keepsToItself(checks = ""): boolean {
  return /\bfrom ["']\.\/puzzle\b/.test(checks) && !/\bdeclare\s+(global|module)\b|<reference/.test(checks);
}
