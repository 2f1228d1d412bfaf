import { defineConfig, globalIgnores } from 'eslint/config';
import next from 'eslint-config-next/core-web-vitals';
import typescript from 'typescript-eslint';
import { zones } from './scripts/code-map.js';

const noSql = {
  regex: '^(postgres$|pg$|drizzle-orm|@/db/(client|rows)$)',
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
  globalIgnores(['.build', '.next', '.data', 'next-env.d.ts', 'test-results', 'playwright-report']),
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
          pathGroups: [
            {
              pattern: '#translator',
              patternOptions: { nocomment: true },
              group: 'internal',
              position: 'before',
            },
            { pattern: '@/**', group: 'internal' },
          ],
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
      // A phrase in a template string would be shown as [object Object]. `{}` is an `unknown` that is not null.
      '@typescript-eslint/no-base-to-string': [
        'error',
        { ignoredTypeNames: ['{}', 'Error', 'RegExp', 'URL', 'URLSearchParams'] },
      ],
      'import/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    // These folders have no React in them, and its rules are slow.
    files: ['{domain,db,infrastructure,services,server,cli,testing,e2e,bench}/**'],
    rules: Object.fromEntries(reactRules.map((name) => [name, 'off'])),
  },
  {
    files: ['domain/**'],
    ignores: tests,
    rules: restrictImports({
      regex:
        '^(?!\\.|zod$|punycode\\.js$|country-region-data$|localized-address-format$|@eloqnt/icu-minify/|@formatjs/icu-messageformat-parser$|@schummar/icu-type-parser$)',
      message:
        'domain/ is pure, and may import only zod, punycode.js and the libraries for addresses and ICU messages.',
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
    files: ['app/**', 'cli/**', 'server/**', 'services/**'],
    ignores: tests,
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
