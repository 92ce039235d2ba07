import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importsRunDown, waysComeOut } from './import-rules';

const layers = importsRunDown({
  layers: [['app'], ['lib/orders', 'lib/cart'], ['lib/amazon'], ['db', 'lib/orders/*/facts']],
  islands: ['sandbox'],
});

const ways = waysComeOut([
  { id: 'cash', needs: [] },
  { id: 'cheque', needs: ['cash'] },
  { id: 'by-post', needs: ['cheque'] },
]);

function objections(file, code, rule = layers) {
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
  ['db/orders.ts', `import '@/lib/orders/cash/facts'`],
  ['sandbox/mws/orders.ts', `import '../clock'`],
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
  ['lib/orders/cash/facts.ts', `import '../place'`, 'lib/orders is above'],
  ['lib/amazon-extras.ts', `import '@/db/orders'`, 'has no layer'],
])('%s may not %s', (file, code, reason) => {
  expect(objections(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['lib/payments/registry.ts', `export { cash } from './cash/way'`],
  ['app/api/(cash)/pay/route.ts', `import '@/lib/checkout/cash/till'`],
  ['lib/checkout/cash/till.ts', `import '../place'`],
  ['lib/checkout/by-post/letter.ts', `import '../cheque/book'; import '../cash/till'`],
  ['lib/payments/calls.ts', 'await import(`./${id}/calls.ts`)'],
  ['lib/orders/place.ts', `import './cash-book'`],
  ['test/sandbox.test.ts', `import '@/sandbox/cash/till'`],
])('as to the ways to pay, %s may %s', (file, code) => {
  expect(objections(file, code, ways)).toEqual([]);
});

test.each([
  ['lib/orders/place.ts', `import type { Till } from '../checkout/cash/till'`, 'cash'],
  ['lib/orders/place.ts', `type Till = import('../checkout/cash/till').Till`, 'cash'],
  ['lib/orders/place.test.ts', `import '@/test/cash'`, 'cash'],
  ['e2e/cart.spec.ts', `await import('./cheque/steps')`, 'cheque'],
  ['test/routes.ts', `export * from '@/app/api/(cash)/pay/route'`, 'cash'],
  ['lib/checkout/cash/till.ts', `import '../cheque/book'`, 'cheque'],
])('as to the ways to pay, %s may not %s', (file, code, way) => {
  expect(objections(file, code, ways)).toEqual([expect.stringContaining(`is part of ${way}.`)]);
});
