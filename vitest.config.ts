import { defineConfig } from "vitest/config";
import { checksPlugin } from "./scripts/checks-plugin.ts";
import { writeWholeCompiler } from "./scripts/compiler.ts";

export default defineConfig({
  plugins: [checksPlugin()],
  resolve: { alias: [{ find: /^typescript$/, replacement: writeWholeCompiler() }] },
  test: {
    include: ["{src,scripts}/**/*.test.ts"],
    // Only to end a hang: the longest test takes about a minute.
    testTimeout: 360_000,
    hookTimeout: 360_000,
    maxWorkers: 2,
    isolate: false,
    // As in the command's own workers (`src/worker/spawn-node.ts`).
    execArgv: ["--max-semi-space-size=32", "--max-optimized-bytecode-size=10000", "--no-turbo-inlining"],
  },
});
