import { describe, expect, onTestFinished, test } from 'vitest';
import { changeSettings } from '@/test/database';
import { endpoints, isReachable } from './amazon';
import { securityHeaders } from './http/security-headers';
import { settings } from './settings';

// Addresses are compared here, and never called.

const sites = { us: 'amazon.com', uk: 'amazon.co.uk', de: 'amazon.de', jp: 'amazon.co.jp' };
const secret = 's'.repeat(32);

function leaveLocalMode(AMAZON_PAY_ENV, AMAZON_PAY_REGION = 'us') {
  const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };
  const leftOver = { SANDBOX_PUBLIC_URL: 'http://localhost:4000', SANDBOX_CONTROL_TOKEN: secret };
  onTestFinished(changeSettings({ AMAZON_PAY_ENV, AMAZON_PAY_REGION, ...secrets, ...leftOver }));
}

function allows(directive, url) {
  const policy = securityHeaders('nonce')['content-security-policy'];
  const sources = new RegExp(`${directive} ([^;]+)`).exec(policy)[1].split(' ');
  return sources.some((source) => {
    const [scheme, domain] = source.split('*');
    return domain && url.startsWith(scheme) && new URL(url).host.endsWith(domain);
  });
}

describe.each(['sandbox', 'live'])('in %s mode', (environment) => {
  test.each(Object.entries(sites))("a %s shop knows Amazon's hosts only", (region, site) => {
    leaveLocalMode(environment, region);
    const amazon = endpoints();
    expect(JSON.stringify([amazon, securityHeaders()])).not.toMatch(/http:|localhost|127\.0/);

    expect(allows('script-src', amazon.checkoutScript)).toBe(true);
    expect(allows('script-src', amazon.widgetsScript)).toBe(true);
    expect(allows('form-action', amazon.loginAuthorize)).toBe(true);
    expect(allows('frame-src', `https://payments.${site}/`)).toBe(true);
    expect(allows('script-src', 'https://www.example.com/')).toBe(false);
  });

  test('a payment that was made in local mode is out of reach', () => {
    leaveLocalMode(environment);
    const local = { environment: 'local', region: 'us' };
    expect(settings().sandbox).toBeNull();
    expect(isReachable(local)).toBe(false);
    expect(() => endpoints(local)).toThrow('AMAZON_PAY_ENV=local');
  });
});

test("in local mode Amazon's own servers are out of reach", () => {
  expect(JSON.stringify(endpoints())).not.toContain('https:');
  expect(() => endpoints({ environment: 'live', region: 'us' })).toThrow('AMAZON_PAY_ENV=live');
});
