import { defineConfig, globalIgnores } from 'eslint/config';
import next from 'eslint-config-next/core-web-vitals';
import typescript from 'typescript-eslint';

/** The other layers that each layer may import. */
const layers = {
  domain: [],
  db: ['domain'],
  services: ['db', 'domain'],
  components: ['domain', 'db'],
  app: ['components', 'services', 'db', 'domain'],
  cli: ['services', 'db', 'domain'],
};

const zones = Object.entries(layers).map(([layer, allowed]) => ({
  target: layer,
  from: [...Object.keys(layers), 'testing', 'e2e'].filter(
    (other) => other !== layer && !allowed.includes(other),
  ),
  message: `${layer}/ may import only ${allowed.join(', ') || 'itself'}.`,
}));

const noSql = {
  regex: '^(postgres$|drizzle-orm|@/db/client$)',
  message: 'SQL belongs in db/.',
};
const restrictImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});
const tests = ['**/*.test.ts', 'testing/**', 'e2e/**', 'bench/**'];

const reactRules = next
  .flatMap(({ rules = {} }) => Object.keys(rules))
  .filter((name) => /^(react|jsx-a11y|@next)/.test(name));

export default defineConfig(
  globalIgnores(['.bench', '.build', '.next', '.data', 'next-env.d.ts', 'test-results', 'playwright-report']),
  next,
  typescript.configs.strict,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'import/no-duplicates': 'error',
      'import/order': [
        'error',
        {
          groups: ['builtin', 'external', 'internal', 'parent', 'sibling'],
          pathGroups: [{ pattern: '@/**', group: 'internal' }],
          alphabetize: { order: 'asc' },
        },
      ],
      // Pictures are SVG layers or are sized on the way in, so Next's optimiser has nothing to do.
      '@next/next/no-img-element': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: {
      parserOptions: {
        projectService: { allowDefaultProject: ['playwright.config.ts', 'vitest.config.ts'] },
      },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      'import/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    // These folders have no React in them, and its rules are slow.
    files: ['{domain,db,services,cli,testing,e2e,bench}/**'],
    rules: Object.fromEntries(reactRules.map((name) => [name, 'off'])),
  },
  {
    files: ['domain/**'],
    ignores: tests,
    rules: restrictImports({
      regex: '^(?!\\.|zod$|punycode\\.js$)',
      message: 'domain/ is pure, and may import only zod and punycode.js.',
    }),
  },
  {
    files: ['components/**'],
    rules: restrictImports(noSql, {
      regex: '(^@|\\.\\.)/db/',
      allowTypeImports: true,
      message: 'Components may take only types from db/.',
    }),
  },
  {
    files: ['app/**', 'cli/**', 'services/**'],
    ignores: [...tests, 'services/postgres/**', 'services/maintenance/worker.ts'],
    rules: restrictImports(noSql),
  },
  {
    files: tests,
    // A Playwright fixture's first argument must be a pattern.
    rules: {
      'no-empty-pattern': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
