import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { JudgeHost } from "../judge/judge";
import { withoutComments } from "../compiler/lib-comments";

const { resolve } = createRequire(import.meta.url);

/** Those that have been read, as they are on disk. */
const libs: Record<string, string> = {};

export const nodeHost: JudgeHost = {
  readLib: async (name) =>
    withoutComments((libs[name] ??= await readFile(resolve(`typescript/lib/${name}`), "utf8"))),
  documentedLibs: () => Promise.resolve(libs),
  loadWasm: async () =>
    WebAssembly.compile(await readFile(resolve("@jitl/quickjs-wasmfile-release-sync/wasm"))),
};
