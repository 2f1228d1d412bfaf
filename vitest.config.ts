import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      // A payment provider that was written for release 0.2.0 imports this path. tsconfig.json has it too.
      '@/domain/result': `${import.meta.dirname}/domain/shared/result`,
      'bespoke-shop': `${import.meta.dirname}/index.js`,
      '@': import.meta.dirname,
    },
  },
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Loading every module afresh for each file would take a third of the run.
    isolate: false,
    setupFiles: ['testing/phrases.ts'],
    unstubEnvs: true,
    restoreMocks: true,
    // It imports Next's modules without their file extensions, which Node alone cannot resolve.
    server: { deps: { inline: ['next-auth'] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: ['node_modules', '.next', '**/*.db.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: ['**/*.db.test.ts'],
          exclude: ['node_modules', '.next'],
          globalSetup: 'testing/postgres.ts',
          setupFiles: ['testing/fresh-database.ts'],
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
