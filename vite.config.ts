import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { checksPlugin } from "./scripts/checks-plugin.ts";
import { libsPlugin } from "./scripts/libs-plugin.ts";

/** The page, without any pack. `covary site` adds packs to it. */
export default defineConfig({
  base: "./",
  plugins: [react()],
  worker: { format: "es", plugins: () => [checksPlugin(), libsPlugin()] },
  build: {
    outDir: "dist/app",
    target: "es2022",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 6000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
