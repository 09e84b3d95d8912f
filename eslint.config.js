import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["target", "dist", "pkg", "test-results", "fuzz"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // tsc checks names, and knows each file's globals.
      "no-undef": "off",
      // Playwright reads a fixture's needs from its first parameter, so none is written `{}`.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["tests/packages/consumer/**"],
    languageOptions: { parserOptions: { projectService: true } },
    // An assertion that is not awaited cannot fail its test.
    rules: { "@typescript-eslint/no-floating-promises": "error" },
  },
);
