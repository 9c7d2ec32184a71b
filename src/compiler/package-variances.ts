/**
 * Before it compares two uses of a generic type, a checker works out that type's variance. For a package whose types all
 * refer to one another that can take a second, and there is a new checker for each edit. So they hand the results on.
 */
import ts from "typescript";

/** The compiler's flags for each of a type's parameters. */
export type Variances = readonly number[];

/** What a checker asks before it works out the variances of a type, and tells afterwards. */
export interface VarianceStore {
  covers(type: ts.Symbol): boolean;
  get(type: ts.Symbol): Variances | undefined;
  set(type: ts.Symbol, variances: Variances): void;
}

/** A transient symbol is merged from several files, and belongs to the one checker that merged it. */
function isPackageType({ flags, declarations = [] }: ts.Symbol): boolean {
  const isTransient = (flags & ts.SymbolFlags.Transient) !== 0;
  return !isTransient && (declarations[0]?.getSourceFile().fileName.startsWith("/node_modules/") ?? false);
}

/** Serves the programs of one host, which have the same options and share their packages' symbols. */
export class PackageVariances {
  #declarationFiles: readonly ts.SourceFile[] = [];
  #known = new Map<ts.Symbol, Variances>();

  /** Nothing for a program whose own code could add to a package's types, or to the globals that they use. */
  storeFor(program: ts.Program): VarianceStore | undefined {
    const files = program.getSourceFiles();
    const keepsToItself = (file: ts.SourceFile): boolean =>
      ts.isExternalModule(file) && file.moduleAugmentations.length === 0;
    if (!files.every((file) => file.isDeclarationFile || keepsToItself(file))) return undefined;

    const declarationFiles = files.filter((file) => file.isDeclarationFile);
    const before = new Set(this.#declarationFiles);
    if (before.size !== declarationFiles.length || !declarationFiles.every((file) => before.has(file)))
      this.#known = new Map();
    this.#declarationFiles = declarationFiles;
    const known = this.#known;
    return {
      covers: isPackageType,
      get: (type) => known.get(type),
      set: (type, found) => known.set(type, found),
    };
  }
}

/** For a checker whose hooks may change what fits what: it asks the program's own checker, and tells nobody. */
export function borrowedVariances(program: ts.Program): VarianceStore {
  return {
    covers: isPackageType,
    get: (type) => program.getTypeChecker().variancesOf(type),
    set: () => undefined,
  };
}
