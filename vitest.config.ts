import { defineConfig } from 'vitest/config';

/** Apart from `npm test`: `install` needs the npm registry and takes minutes, and `executable` needs `npm run dist`. */
const CHECKS = ['install', 'executable'];

export default defineConfig(({ mode }) => ({
  test: CHECKS.includes(mode)
    ? { include: [`test/packaging/${mode}.check.ts`], testTimeout: 900_000, hookTimeout: 900_000 }
    : { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
}));
