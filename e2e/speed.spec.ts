import { gzipSync } from 'node:zlib';
import type { Response } from '@playwright/test';
import { flows } from '@/lib/payments/ways';
import { expect, test } from './support/test';
import { flowButton } from './support/ways';

const BUDGET_BYTES = 165_000;

for (const path of ['/', '/products', '/products/house-blend']) {
  test(`${path} comes from the cache, within its JavaScript budget`, async ({
    page,
    request,
    baseURL,
  }) => {
    const scripts: Response[] = [];
    page.on('response', (response) => {
      if (response.request().resourceType() === 'script') scripts.push(response);
    });
    await request.get(path);
    const response = await page.goto(path);
    await expect(flowButton(page, flows[0], true)).toBeVisible();

    expect(response?.headers()['x-nextjs-cache']).toMatch(/HIT|STALE/);
    expect(new Set(scripts.map((script) => new URL(script.url()).origin))).toEqual(
      new Set([baseURL]),
    );
    const bodies = await Promise.all(scripts.map((script) => script.body()));
    const bytes = bodies.reduce((total, body) => total + gzipSync(body).length, 0);
    expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
  });
}

test('the cart is never cached, and has a new nonce each time', async ({ request }) => {
  const first = (await request.get('/cart')).headers();
  const second = (await request.get('/cart')).headers();
  expect(first['cache-control']).toContain('no-store');
  expect(first['content-security-policy']).toContain("'nonce-");
  expect(first['content-security-policy']).not.toBe(second['content-security-policy']);
});
