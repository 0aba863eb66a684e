import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Node runs the TypeScript itself. Vite's module runner turns every import into a getter, which slows hot loops.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
