import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { readRegistry } from './bin/ways.js';
import { importsRunDown, waysComeOut } from './scripts/import-rules.js';

/** @param {string[]} names */
const lib = (...names) => names.map((name) => `lib/${name}`);

// Of the sandbox only its client is in a layer, and that is above all of the shop.
const architecture = {
  layers: [
    ['scripts', 'bench', 'bin', 'packages', 'sandbox/client', 'test/store'],
    ['app', 'proxy', 'instrumentation'],
    ['components'],
    lib('start-up'),
    lib('worker'),
    lib('http', 'retention', 'restore'),
    lib('checkout', 'stories'),
    lib('bulk', 'warehouse', 'settlements'),
    lib('subscriptions'),
    lib('orders', 'invoices', 'alerts'),
    lib('books', 'legal'),
    lib('payments'),
    [
      ...lib('catalog', 'cart', 'pricing', 'promotions', 'auth', 'mail', 'jobs', 'csv', 'wire-log'),
      'store.config',
      'tailwind.config',
    ],
    [...lib('amazon', 'amazon-keys', 'i18n', 'sandbox-clock', 'address-layout'), 'messages'],
    ['db'],
    lib(
      'settings',
      'money',
      'typed-amount',
      'clock',
      'calendar',
      'log',
      'regions',
      'result',
      'ids',
      'singleton',
      'local-secrets',
      'localized',
      'search-text',
      // The facts about the ways to pay, which even the settings go by.
      'payments/registry',
      'payments/loader',
      'payments/way',
      'payments/ways',
      'payments/*/way',
    ),
    lib('amazon-pay'),
  ],
  islands: ['sandbox', 'lib/amazon-pay', 'components/amazon-pay', 'scripts/chaos/model'],
};

const tests = ['**/*.test.{ts,tsx}', '**/testing.ts', 'test/**', 'e2e/**'];

export default defineConfig(
  globalIgnores([
    '**/.next*',
    'data',
    '**/test-results',
    'packages/*/dist',
    'playwright-report',
    '**/next-env.d.ts',
  ]),
  { files: ['{app,components,examples/*/app}/**/*.{ts,tsx}'], ignores: tests, extends: [next] },
  {
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
      // A way to pay adds to a shared interface by `declare module`.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      // Route handlers and server actions have to be async, whether or not they wait.
      '@typescript-eslint/require-await': 'off',
      // Taking a function out of a plain object is the usual thing here.
      '@typescript-eslint/unbound-method': 'off',
      // It takes the cast that joins the two dialects in db/schema for a needless one.
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
    },
  },
  {
    ignores: [...tests, 'examples/**', '{eslint,playwright,vitest,next}.config.*'],
    plugins: { architecture: { rules: { 'imports-run-down': importsRunDown(architecture) } } },
    rules: { 'architecture/imports-run-down': 'error' },
  },
  {
    plugins: { ways: { rules: { 'come-out': waysComeOut(readRegistry(import.meta.dirname)) } } },
    rules: { 'ways/come-out': 'error' },
  },
  // The examples have types once the packages are built. Their own builds check them.
  {
    files: [...tests, 'examples/**', '**/*.{js,mjs,cjs}'],
    extends: [typescript.configs.disableTypeChecked],
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
