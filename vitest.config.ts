import { defineConfig } from "vitest/config";
import { checksPlugin } from "./scripts/checks-plugin.ts";

export default defineConfig({
  plugins: [checksPlugin()],
  test: {
    include: ["{src,scripts}/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    isolate: false,
  },
});
