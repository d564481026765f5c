import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    onConsoleLog: (log) => !log.startsWith('oidc-provider'),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
