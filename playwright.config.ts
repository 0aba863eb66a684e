import { defineConfig } from '@playwright/test';
import { findChromium } from './test/e2e/support/chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: process.env.YIELDPOINT_TEST_RESULTS ?? 'test-results',
  globalSetup: './test/e2e/support/build-window.ts',
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] },
  },
});
