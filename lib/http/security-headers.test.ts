import { expect, it, onTestFinished } from 'vitest';
import { changeSettings } from '@/test/database';
import { securityHeaders } from './security-headers';

function scriptSources(nonce?: string) {
  return /script-src ([^;]+)/.exec(securityHeaders(nonce)['content-security-policy']!)![1];
}

it('allows the sandbox in local mode, and with a nonce no other inline script', () => {
  onTestFinished(changeSettings({ SANDBOX_PORT: '4000' }));
  expect(scriptSources('abc')).toBe("'self' 'nonce-abc' http://127.0.0.1:4000");
  expect(securityHeaders()).not.toHaveProperty('strict-transport-security');
});

it("allows Amazon's hosts, and never the sandbox, in a live shop", () => {
  onTestFinished(
    changeSettings({
      AMAZON_PAY_ENV: 'live',
      AMAZON_PAY_REGION: 'de',
      APP_URL: 'https://shop.example',
      ADMIN_PASSWORD: 'p'.repeat(32),
      ADMIN_API_TOKEN: 't'.repeat(32),
      AUTH_SECRET: 's'.repeat(32),
    }),
  );
  expect(scriptSources()).toContain('https://*.amazon.de');
  expect(securityHeaders()['content-security-policy']).not.toContain('127.0.0.1');
  expect(securityHeaders()).toHaveProperty('strict-transport-security');
});
