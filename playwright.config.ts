import { defineConfig } from "@playwright/test";
import { findBrowser } from "./tests/browser/support/browsers.js";

export default defineConfig({
  // The counting tests use every core themselves.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // A busy machine can miss a deadline. A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser("chromium"), args: ["--disable-quic"] },
  },
  projects: [
    { name: "site", testDir: "tests/browser", testMatch: "*.spec.ts" },
    { name: "packages", testDir: "tests/packages", testMatch: "*.spec.ts", timeout: 1_200_000 },
    { name: "benchmarks", testDir: "benches/browser", testMatch: "*.bench.ts", timeout: 1_200_000 },
  ],
});
