/** Finds the projects that compile some files, folders and `tsconfig.json` files. */
import ts from "typescript";
import { InputError } from "../../common/problem";
import { filesAbove, folderOf, isInside, pathIn } from "./paths";
import { defaultConfig, readConfig, type Config } from "./tsconfig";

/** A config, and the part of its program that was asked about. */
export interface Project extends Config {
  /** Files and folders. Missing when all of the program was asked about. */
  readonly asked?: readonly string[];
}

const CONFIG = "tsconfig.json";
const SOURCES = [".ts", ".tsx", ".mts", ".cts"];

export function projectsFor(paths: readonly string[]): Project[] {
  const finder = new ProjectFinder();
  for (const path of paths) {
    if (ts.sys.directoryExists(path)) finder.addFolder(path);
    else if (/\.jsonc?$/i.test(path)) finder.addConfig(path);
    else if (/\.[cm]?[jt]sx?$/.test(path)) finder.addFile(path);
    else
      throw new InputError({
        file: path,
        message:
          "is not source code, a folder or a tsconfig.json. A TypeScript file's name ends in .ts, .tsx, .mts or .cts.",
      });
  }
  return finder.projects();
}

class ProjectFinder {
  readonly #configs = new Map<string, Config>();
  readonly #asked = new Map<Config, string[] | "all">();
  /** Files that were named, by the config that is nearest to them and does not include them. */
  readonly #leftOut = new Map<Config, string[]>();
  readonly #loose: string[] = [];

  addConfig(path: string): void {
    if (!this.#addWhole(path))
      throw new InputError({
        file: path,
        message: 'includes no TypeScript file. Check its "include", "files" and "references".',
      });
  }

  addFolder(folder: string): void {
    const own = pathIn(folder, CONFIG);
    if (ts.sys.fileExists(own)) return this.addConfig(own);
    const above = this.#configsAbove(folder, (root) => isInside(folder, root));
    if (above.length > 0) return above.forEach((config) => this.#ask(config, folder));

    // As in a repository of packages that each have their own.
    const inside = (extensions: string[], pattern: string): string[] =>
      ts.sys.readDirectory(folder, extensions, undefined, [`**/${pattern}`]);
    const nested = inside([".json"], CONFIG);
    const added = nested.filter((path) => this.#addWhole(path));
    const rest = inside(SOURCES, "*").filter(
      (file) => !nested.some((path) => isInside(folderOf(path), file)),
    );
    if (added.length + rest.length === 0)
      throw new InputError({
        file: folder,
        message: "holds no TypeScript file. Name a file, a folder with some, or a tsconfig.json.",
      });
    for (const file of rest) this.addFile(file);
  }

  addFile(file: string): void {
    const [including] = this.#configsAbove(folderOf(file), (root) => isInside(file, root));
    if (including) return this.#ask(including, file);
    const [nearest] = filesAbove(folderOf(file), CONFIG).map((path) => this.#withReferences(path));
    const config = nearest?.find(({ roots }) => roots.length > 0) ?? nearest?.[0];
    if (config) this.#leftOut.set(config, [...(this.#leftOut.get(config) ?? []), file]);
    else this.#loose.push(file);
  }

  projects(): Project[] {
    return [
      ...[...this.#asked].map(([config, asked]) => ({
        ...config,
        asked: asked === "all" ? undefined : asked,
      })),
      ...[...this.#leftOut].map(([config, asked]) => ({
        ...config,
        asked,
        roots: [...config.roots, ...asked],
        // These say where a project's files may be.
        options: {
          ...config.options,
          rootDir: "/",
          composite: undefined,
          checkJs: config.options.checkJs ?? defaultConfig(asked).options.checkJs,
        },
        notes: [
          ...config.notes,
          ...asked.slice(0, 1).map((file) => ({
            file,
            message: `${asked.length > 1 ? `and ${asked.length - 1} more are` : "is"} not included by the nearest tsconfig.json, whose options are used all the same.`,
          })),
        ],
      })),
      ...(this.#loose.length > 0 ? [{ ...defaultConfig(this.#loose), asked: this.#loose }] : []),
    ];
  }

  /** With the projects that it refers to, as `tsc --build` has it. Says whether any of them has a file. */
  #addWhole(path: string): boolean {
    const configs = this.#withReferences(path).filter(({ roots }) => roots.length > 0);
    for (const config of configs) this.#asked.set(config, "all");
    return configs.length > 0;
  }

  #ask(config: Config, path: string): void {
    const asked = this.#asked.get(config) ?? [];
    if (asked !== "all") this.#asked.set(config, [...asked, path]);
  }

  /** Those of the nearest `tsconfig.json` and its references that have such a file, or else of the next above. */
  #configsAbove(folder: string, isWanted: (root: string) => boolean): Config[] {
    for (const path of filesAbove(folder, CONFIG)) {
      const found = this.#withReferences(path).filter(({ roots }) => roots.some(isWanted));
      if (found.length > 0) return found;
    }
    return [];
  }

  #withReferences(path: string): Config[] {
    const paths = new Set([path]);
    const configs: Config[] = [];
    for (const each of paths) {
      const config = this.#configs.get(each) ?? readConfig(each);
      this.#configs.set(each, config);
      configs.push(config);
      for (const reference of config.references) paths.add(ts.resolveProjectReferencePath(reference));
    }
    return configs;
  }
}
