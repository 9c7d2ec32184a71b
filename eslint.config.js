import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { layoutRules } from "./scripts/layout-rules.js";

const TESTS = ["**/*.test.ts", "e2e/**"];

export default defineConfig(
  { ignores: ["dist", "puzzles", "**/fixtures", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  {
    files: ["src/**", "scripts/**/*.ts"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/{site,editor}/**"], ...reactHooks.configs.flat.recommended },
  { files: [...TESTS, "**/*.js"], extends: [typescript.configs.disableTypeChecked] },
  { files: ["**/*.js"], languageOptions: { globals: { console: "readonly", process: "readonly" } } },
  layoutRules(TESTS),
);
