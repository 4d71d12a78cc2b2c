import { defineConfig } from 'vitest/config';

export default defineConfig({
  // By default one core is left idle, which on two cores doubles the time.
  test: { maxWorkers: '100%', include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 240_000 },
});
