import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRegistry } from '@/bin/ways.js';
import { readSettings } from '@/lib/settings';
import { directWays, flows, ways } from './ways';

const read = (variables) => readSettings({ DATA_DIR: process.env.DATA_DIR, ...variables });

test('the tools find the ways that the shop does, and all that those need', () => {
  const lines = readRegistry('.');
  const ids = ways.map(({ id }) => id);
  expect(lines.map(({ id }) => id).sort()).toEqual(ids.toSorted());
  expect(ids).toEqual(expect.arrayContaining(lines.flatMap(({ needs }) => needs)));
});

test.each(ways)('$name has every file that a loader will ask for', (way) => {
  const { id } = way;
  const screens = [
    'checkout/*/pay-button',
    'checkout/*/product-button',
    'account/*/login',
    'gallery/*/frame',
  ];
  const files = [
    'lib/payments/*/calls.ts',
    'scripts/doctor/*/checks.ts',
    'scripts/chaos/*/habits.ts',
    ...(way.hasFeeds ? ['lib/bulk/*/feeds.ts'] : []),
    ...(way.payouts === 'fetch' ? ['lib/settlements/*/reports.ts'] : []),
    ...(directWays.includes(way)
      ? ['scripts/clients/*/steps.ts', ...screens.map((name) => `components/${name}.tsx`)]
      : []),
  ];
  expect(files.map((file) => file.replace('*', id)).filter((file) => !existsSync(file))).toEqual(
    [],
  );
});

test('the first flow is the default', () => {
  expect(read({}).checkout).toBe(flows[0]);
});

test.each([
  ['AMAZON_PAY_CHECKOUT', flows.join(', ')],
  ['AMAZON_PAY_GATEWAY', 'direct'],
])('%s can only name what is registered', (name, known) => {
  expect(() => read({ [name]: 'barter' })).toThrow(
    `${name}: must be one that this shop has the code for: ${known}`,
  );
});
