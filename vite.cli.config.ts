import { defineConfig } from "vite";
import { checksPlugin } from "./scripts/checks-plugin.ts";

/** The `covary` command and its worker. Their dependencies stay outside, and are installed with the package. */
export default defineConfig({
  plugins: [checksPlugin()],
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: {
      input: { covary: "src/cli/covary.ts", "node-worker": "src/worker/node-worker.ts" },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
