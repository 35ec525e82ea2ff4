import { defineConfig } from 'vitest/config';

// `npm run test:install` is apart from `npm test`, since it needs the npm registry and takes minutes.
export default defineConfig(({ mode }) => ({
  test:
    mode === 'install'
      ? { include: ['test/packaging/install.check.ts'], testTimeout: 900_000, hookTimeout: 900_000 }
      : { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
}));
