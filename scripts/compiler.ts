import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { withHooks, withInsertions } from "./compiler-hooks.ts";
import { DEFERRAL_INSERTIONS } from "./deferred-members.ts";
import { TUPLE_INSERTIONS } from "./long-tuples.ts";

const find = createRequire(import.meta.url).resolve;

function hookedCompiler(): string {
  return withInsertions(withHooks(readFileSync(find("typescript"), "utf8")), TUPLE_INSERTIONS);
}

export const WHOLE_COMPILER = "whole-typescript.mjs";

/** The whole compiler with Covary's hooks, for tests and `covary explain`, which use more of it than the judge does. Returns its path. */
export function writeWholeCompiler(folder = "node_modules/.cache/covary"): string {
  const compiler = withInsertions(hookedCompiler(), DEFERRAL_INSERTIONS);
  const files = {
    "whole-typescript.js": `(function (module, require, __filename, __dirname) {${compiler}\n})`,
    [WHOLE_COMPILER]: readFileSync("scripts/load-compiler.js", "utf8"),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const path = resolve(folder, name);
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
  return resolve(folder, WHOLE_COMPILER);
}

/** The compiler that the judge's workers bundle in place of `typescript`. */
export const TRIMMED_COMPILER = resolve("node_modules/.cache/covary/typescript.js");

/** What the judge needs is read off its source, so a new use needs no change here. */
export async function writeTrimmedCompiler(): Promise<void> {
  const { trimCompiler } = await import("./trim-compiler.ts");
  const judge = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter(
      (path) =>
        path.endsWith(".ts") && !/^(site|cli|testing)\b|\b(disk|project)[\\/]|fixtures|\.test\./.test(path),
    )
    .map((path) => `src/${path}`);
  const users = [...judge, resolve(dirname(find("@typescript/vfs")), "vfs.esm.js")]
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
  const needs = {
    exports: new Set(users.match(/(?<=\bts\s*\.)\w+/g)),
    methods: new Set(users.match(/(?<=\bservice\s*\.)\w+/g)),
  };
  mkdirSync(dirname(TRIMMED_COMPILER), { recursive: true });
  for (const [name, text] of Object.entries(trimCompiler(hookedCompiler(), needs)))
    writeFileSync(resolve(dirname(TRIMMED_COMPILER), name), text);
}
