import { expect, test, vi } from 'vitest';
import { fail } from '@/lib/result';
import { useDatabase } from '@/test/database';
import { json, redirectTo, route } from './route';

useDatabase({ env: { APP_URL: 'https://shop.example' } });

function send(handle, init = {}) {
  const request = new Request('http://localhost/api/things/7', { method: 'POST', ...init });
  return route(handle)(request, { params: Promise.resolve({ id: '7' }) });
}

test('a handler gets its parameters, and its answer is not cached', async () => {
  const response = await send(async (_, params) => json(params));
  expect(await response.json()).toEqual({ id: '7' });
  expect(response.headers.get('cache-control')).toBe('no-store, no-transform');
});

test('a failure becomes its status and an error body, with its details beside', async () => {
  const response = await send(async () => fail('conflict', 'changed', 'New total.', { total: 5 }));
  expect(response.status).toBe(409);
  expect(await response.json()).toEqual({
    error: { code: 'changed', message: 'New total.' },
    total: 5,
  });
});

test('a bug answers 500 and gives nothing away', async () => {
  const response = await send(() => Promise.reject(new Error('the key is hunter2')));
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain('hunter2');
});

test.each([
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
  { origin: 'https://shop.example.test' },
  { origin: 'http://shop.example' },
  { origin: 'null' },
])('a write with %j never reaches the handler', async (headers) => {
  const handle = vi.fn();
  expect((await send(handle, { headers })).status).toBe(403);
  expect(handle).not.toHaveBeenCalled();
});

test.each([
  ['POST', {}],
  ['POST', { 'sec-fetch-site': 'same-origin' }],
  ['POST', { origin: 'https://shop.example' }],
  ['GET', { 'sec-fetch-site': 'cross-site' }],
])('%s with %j is let through', async (method, headers) => {
  expect((await send(async () => json({}), { method, headers })).status).toBe(200);
});

test('a redirect goes to the public address', () => {
  const response = redirectTo('/cart');
  expect(response.status).toBe(303);
  expect(response.headers.get('location')).toBe('https://shop.example/cart');
});
