import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Each end-to-end file runs a build and a browser, which fill two cores by themselves.
    maxWorkers: 2,
    globalSetup: 'test/support/own-cache.ts',
    expect: { poll: { timeout: 15_000 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'], isolate: false, testTimeout: 60_000 } },
      {
        extends: true,
        test: { name: 'end-to-end', include: ['test/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 300_000 },
      },
    ],
  },
});
