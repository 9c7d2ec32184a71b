/** Runs before each test file that needs `dist`, so that a missing build is not taken for a broken command. */
import { existsSync } from "node:fs";

if (!existsSync("dist/cli/covary.js"))
  throw new Error("These tests run the built command, so run `npm run build` first.");
