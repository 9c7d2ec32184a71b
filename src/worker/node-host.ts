import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { JudgeHost } from "../judge/judge";

const { resolve } = createRequire(import.meta.url);

export const nodeHost: JudgeHost = {
  readLib: (name) => readFile(resolve(`typescript/lib/${name}`), "utf8"),
  loadWasm: async () =>
    WebAssembly.compile(await readFile(resolve("@jitl/quickjs-wasmfile-release-sync/wasm"))),
};
