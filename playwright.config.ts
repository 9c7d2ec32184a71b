import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "./scripts/browser";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Only to end a hang: no test is about speed.
  timeout: 180_000,
  expect: { timeout: 25_000 },
  reporter: "dot",
  use: {
    actionTimeout: 25_000,
    viewport: { width: 1280, height: 720 },
    launchOptions: testLaunchOptions(),
    // The offline tests allow it. Elsewhere it would answer for files that a test means to break.
    serviceWorkers: "block",
  },
});
