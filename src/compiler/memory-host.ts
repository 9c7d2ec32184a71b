import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";
import type { EditedCompilation } from "./compilation";
import { joinLibs, libsReferredTo } from "./joined-libs";
import { refuseOptions } from "./options";
import { PackageVariances } from "./package-variances";
import { parsedFiles } from "./parsed-files";
import { resolver } from "./resolver";
import { isTsx, PACK_LIBRARY, PACK_LIBRARY_PATH } from "./shapes";
import { nameOf } from "./syntax";

/** Gives the text of one of the compiler's `lib.*.d.ts` files. */
export type ReadLib = (name: string) => Promise<string>;

/** Texts by the files' names, which have no folder, except for `PACK_LIBRARY`. */
export type Texts = Readonly<Record<string, string>>;

/** What to compile. Every name is a key of `texts`. */
export interface Sources {
  /** In the order in which the compiler is to read them. */
  readonly texts: Texts;
  readonly subject: string;
  /** The other files whose errors matter. */
  readonly others?: readonly string[];
  /** Those of `others` that only put the subject to use. */
  readonly users?: readonly string[];
  /** Files that are read as `.tsx` is, whatever their names. */
  readonly jsx?: readonly string[];
  /** Files that nothing may import. */
  readonly unimportable?: readonly string[];
  /** Files whose syntax trees are worth keeping after their text has changed, because that text will come again. */
  readonly recurring?: readonly string[];
}

/** Declarations that every program of a host has. */
export interface Declarations {
  /** Their names start with `lib.`, and they count as part of the standard library. They may depend on what is compiled. */
  readonly globals?: (texts: Texts) => Texts;
  /** By the name that imports them. */
  readonly modules?: Texts;
  /** The files of packages, by paths that start with `node_modules/`. */
  readonly packages?: Texts;
}

export function pathOf(name: string): string {
  return name === PACK_LIBRARY ? PACK_LIBRARY_PATH : `/${name}`;
}

/** One warm compiler for one set of options, over files in memory. Programs take turns in it, so its libs are parsed only once. */
export class MemoryHost {
  readonly #files = new Map<string, string>();
  readonly #libs: Map<string, string>;
  readonly #service: ts.LanguageService;
  readonly #globals: (texts: Texts) => Texts;
  readonly #variances = new PackageVariances();
  #edits = 0;
  #sources?: Sources;

  static async open(
    options: ts.CompilerOptions,
    readLib: ReadLib,
    declarations: Declarations = {},
  ): Promise<MemoryHost> {
    const libs = new Map<string, string>();
    const add = async (name: string): Promise<void> => {
      if (libs.has(name)) return;
      libs.set(name, "");
      const text = await readLib(name);
      libs.set(name, text);
      await Promise.all(libsReferredTo(text).map(add));
    };
    await Promise.all((options.lib ?? []).map(add));
    return new MemoryHost(options, libs, declarations);
  }

  private constructor(
    options: ts.CompilerOptions,
    libs: Map<string, string>,
    { globals = () => ({}), modules = {}, packages = {} }: Declarations,
  ) {
    const files = this.#files;
    this.#libs = libs;
    this.#globals = globals;
    for (const [name, text] of Object.entries({ ...globals({}), ...packages })) this.#write(name, text);
    for (const [name, text] of Object.entries(modules)) this.#write(`${name}.d.ts`, text);
    const paths = Object.fromEntries(Object.keys(modules).map((name) => [name, [pathOf(`${name}.d.ts`)]]));
    // A `/// <reference lib>` must still find its file.
    for (const name of libs.keys()) this.#write(name, "");
    const lib = this.#writeLibs();
    const system = createSystem(files);
    const { languageServiceHost } = createVirtualLanguageServiceHost(
      system,
      [],
      { ...options, lib, paths },
      ts,
    );
    const isAmong = (list: "unimportable" | "recurring" | "jsx", path: string): boolean =>
      this.#sources?.[list]?.includes(nameOf({ fileName: path })) ?? false;
    const fileExists = (path: string): boolean => files.has(path) && !isAmong("unimportable", path);
    const resolve = resolver({
      fileExists,
      getCurrentDirectory: () => "/",
      readFile: (path) => files.get(path),
    });
    // The host's own `updateFile` parses each text twice, and it takes an empty file for a missing one.
    this.#service = ts.createLanguageService(
      {
        ...languageServiceHost,
        getProjectVersion: () => String(this.#edits),
        getScriptVersion: (path) => (isAmong("jsx", path) ? "jsx " : "") + (files.get(path) ?? ""),
        getScriptFileNames: () => Object.keys({ ...globals({}), ...this.#sources?.texts }).map(pathOf),
        getScriptSnapshot: (path) => {
          const text = files.get(path);
          return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
        },
        getScriptKind: (path) =>
          path.endsWith(".js")
            ? ts.ScriptKind.JS
            : isTsx(path) || isAmong("jsx", path)
              ? ts.ScriptKind.TSX
              : ts.ScriptKind.TS,
        fileExists,
        resolveModuleNameLiterals: (literals, importer, _reference, settings, file) =>
          literals.map((literal) =>
            resolve(literal.text, importer, settings, ts.getModeForUsageLocation(file, literal, settings)),
          ),
      },
      parsedFiles((path) => isAmong("recurring", path)),
    );
    refuseOptions(this.#service.getCompilerOptionsDiagnostics());
  }

  compile(sources: Sources): EditedCompilation {
    const { texts, others = [], users = [] } = sources;
    for (const name of Object.keys({ ...this.#sources?.texts, ...texts })) this.#write(name, texts[name]);
    for (const [name, text] of Object.entries(this.#globals(texts))) this.#write(name, text);
    if (String(sources.jsx) !== String(this.#sources?.jsx)) this.#edits++;
    this.#sources = sources;
    const program = this.#service.getProgram();
    const fileCalled = (name: string): ts.SourceFile => {
      const file = program?.getSourceFile(pathOf(name));
      if (!file) throw new Error(`The compiler lost ${name}.`);
      return file;
    };
    const subject = fileCalled(sources.subject);
    if (!program) throw new Error("The compiler lost its program.");
    program.variances = this.#variances.storeFor(program);
    const files = [subject, ...others.map(fileCalled)];
    return {
      service: this.#service,
      program,
      checker: program.getTypeChecker(),
      subject,
      files,
      users: users.map(fileCalled),
      canEdit: (file) => file === subject,
    };
  }

  /** Puts other texts in place of the libs that it has. They are parsed again only if they differ. */
  replaceLibs(libs: Texts): void {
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

  #write(name: string, text: string | undefined): void {
    const path = pathOf(name);
    if (this.#files.get(path) === text) return;
    if (text === undefined) this.#files.delete(path);
    else this.#files.set(path, text);
    this.#edits++;
  }
}
