/** The build copies this beside the whole compiler. It loads that with V8's cache of its compiled code, if there is one. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, URL } from "node:url";
import { Script } from "node:vm";

const filename = fileURLToPath(new URL("whole-typescript.js", import.meta.url));
const cache = `${filename}.cache`;
// V8 refuses a cache that another version made, or one with other flags, and then compiles as usual.
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const module = { exports: {} };
script.runInThisContext()(module, createRequire(filename), filename, dirname(filename));

/** For the build. The cache holds the functions that have run so far. */
export function writeCodeCache() {
  writeFileSync(cache, script.createCachedData());
}

// Its exports are getters, which an importer wraps again. A plain object is far quicker.
export default { ...module.exports };
