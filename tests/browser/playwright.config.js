import { defineConfig } from "@playwright/test";

const { CDS_LAB_FULL, CHROMIUM, FIREFOX } = process.env;

export default defineConfig({
  outputDir: "../../target/browser-tests",
  grepInvert: CDS_LAB_FULL ? undefined : /@full/,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { viewport: { width: 1280, height: 720 } },
  projects: [
    { name: "chromium", use: { launchOptions: { executablePath: CHROMIUM } } },
    // This channel drives an ordinary Firefox, through WebDriver BiDi. Playwright 1.66 sends a command
    // that Firefox ESR lacks, so scripts/package.json holds an earlier release.
    FIREFOX && {
      name: "firefox",
      grep: /@firefox/,
      use: { browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath: FIREFOX } },
    },
  ].filter(Boolean),
});
