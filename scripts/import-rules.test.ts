import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importsRunDown } from './import-rules';

const rule = importsRunDown({
  layers: [['app'], ['lib/orders', 'lib/cart'], ['lib/amazon'], ['db']],
  islands: ['sandbox'],
});

function objections(file, code) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { project: { rules: { rule } } },
    rules: { 'project/rule': 'error' },
  };
  return new Linter().verify(code, config, join(process.cwd(), file)).map(({ message }) => message);
}

test.each([
  ['app/page.ts', `import '@/db/orders'`],
  ['lib/orders/place.ts', `import '../cart/lines'`],
  ['lib/amazon.ts', `import 'zod'`],
  ['sandbox/v1/orders.ts', `import '../clock'`],
])('%s may %s', (file, code) => {
  expect(objections(file, code)).toEqual([]);
});

test.each([
  ['db/orders.ts', `import type { Line } from '@/lib/orders/lines'`, 'lib/orders is above db'],
  ['db/schema/orders.ts', `import type { Line } from '@/lib/orders/lines'`, 'is above db'],
  ['lib/amazon.ts', `export * from './cart/lines'`, 'lib/cart is above lib/amazon'],
  ['lib/cart/lines.ts', `await import('../../app/page')`, 'app is above lib/cart'],
  ['app/page.ts', `import '@/sandbox/clock'`, 'in none of the layers'],
  ['sandbox/clock.ts', `import '../db/orders'`, 'sandbox imports nothing else'],
  ['lib/amazon-extras.ts', `import '@/db/orders'`, 'has no layer'],
])('%s may not %s', (file, code, reason) => {
  expect(objections(file, code)).toEqual([expect.stringContaining(reason)]);
});
