import { defineConfig } from "vite";
import { checksPlugin } from "./scripts/checks-plugin.ts";
import { TRIMMED_COMPILER } from "./scripts/compiler.ts";

/** The `covary` command and its worker. Their dependencies stay outside, and are installed with the package. */
export default defineConfig({
  plugins: [checksPlugin()],
  resolve: { alias: [{ find: /^typescript$/, replacement: TRIMMED_COMPILER }] },
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: { covary: "src/cli/covary.ts", "node-worker": "src/worker/node-worker.ts" },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
