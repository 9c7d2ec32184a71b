/** Runs the built `covary explain` once, and keeps the code that V8 compiled for it, so that later runs start sooner. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { WHOLE_COMPILER } from "./compiler.ts";

/** Everyday code, with errors that have fixes. */
const SAMPLE = `
import type { Missing } from "./missing";
interface User { readonly id: number; name?: string; role: "admin" | "guest" }
type Getters<T> = { [K in keyof T & string as \`get\${Capitalize<K>}\`]: () => T[K] };
type Unwrapped<T> = T extends Promise<infer Value> ? Value : T;
export type Shown = Unwrapped<Promise<Getters<User>>>;
//          ^?
export class Store<T extends { id: number }> {
  readonly #items = new Map<number, T>();
  add(...items: T[]): this {
    for (const item of items) if (!this.#items.has(item.id)) this.#items.set(item.id, { id: item.id });
    return this;
  }
}
export const longest = <T,>(a: T, b: T) => (a.length > b.length ? a : b);
export async function names(users: User[], missing?: Missing): Promise<string[]> {
  const [first] = await Promise.all(users.filter(({ role }) => role === "admin"));
  console.log(new Store<User>().add(first as User, { id: "1", role: "guest" }), missing);
  return users.map((user) => user.name);
}
`;

export function writeCodeCache(folder: string): void {
  const scratch = mkdtempSync(join(tmpdir(), "covary-build-"));
  const [sample, run] = [join(scratch, "sample.ts"), join(scratch, "run.mjs")];
  const urlOf = (name: string): string => JSON.stringify(pathToFileURL(resolve(folder, name)));
  writeFileSync(sample, SAMPLE);
  // The command exits with 1 when it has explained errors.
  writeFileSync(
    run,
    `await import(${urlOf("covary.js")});
    (await import(${urlOf(WHOLE_COMPILER)})).writeCodeCache();
    process.exitCode = process.exitCode === 1 ? 0 : 1;`,
  );
  try {
    execFileSync(process.execPath, [run, "explain", sample], { stdio: ["ignore", "ignore", "inherit"] });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
