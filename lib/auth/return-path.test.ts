import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settings } from '@/lib/settings';
import { returnPath } from './return-path';

test('a page of the shop is kept, with its query', () => {
  expect(returnPath('/orders/1?key=abc')).toBe('/orders/1?key=abc');
  expect(returnPath(`${settings().appUrl}/cart`)).toBe('/cart');
});

test.each([
  'https://elsewhere.example/',
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  '/.//elsewhere.example',
  'javascript:alert(1)',
  '/login?next=/login',
  '/api/auth/logout',
  `/${'a'.repeat(2000)}`,
  '',
  undefined,
  ['/cart', '/'],
])('%j leads to the account', (wanted) => {
  expect(returnPath(wanted)).toBe('/account');
});

test('no text leads off the shop', () => {
  const { appUrl } = settings();
  const piece = fc.constantFrom('/', '\\', '.', '..', '@', ':', '\n', 'x.example', 'blob:', appUrl);
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(new URL(returnPath(pieces.join('')), appUrl).origin).toBe(appUrl);
    }),
  );
});
