import { expect, sandboxTest as test } from './support/test';

// The other specs prove little about cookies unless this holds.
test('a frame from another site gets no cookies', async ({ page, stack }) => {
  const third = `${stack.sandbox.url}/_health`;
  await page.goto(third);
  await page.evaluate(() => (document.cookie = 'seen=yes; SameSite=None; Secure'));
  expect(await page.evaluate(() => document.cookie)).toBe('seen=yes');

  await page.goto(third.replace('127.0.0.1', 'localhost'));
  await page.setContent(`<iframe src="${third}"></iframe>`);
  const body = page.frameLocator('iframe').locator('body');
  expect(await body.evaluate(() => [location.href, document.cookie])).toEqual([third, '']);
});
