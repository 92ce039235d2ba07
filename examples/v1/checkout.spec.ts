import { expect, test } from '@playwright/test';
import { startWithSandbox } from './sandbox/start.js';

let app: Awaited<ReturnType<typeof startWithSandbox>>;
test.beforeAll(async () => (app = await startWithSandbox('start', 0)));
test.afterAll(() => app?.stop());

test('a buyer pays, the merchant captures, and Amazon tells the app', async ({ page }) => {
  const { control } = app.sandbox;
  await page.goto(app.url);
  const opened = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Pay with Amazon' }).click();
  await (await opened).getByRole('button', { name: 'Allow' }).click();
  // The widgets begin with the buyer's usual address and card.
  await page.getByRole('button', { name: 'Place order' }).click();

  await expect(page.getByText('Payment: Authorized')).toBeVisible();
  expect(await control.ledger()).toMatchObject([{ authorized: '24.00', captured: '0.00' }]);

  await page.getByRole('button', { name: 'ship and capture' }).click();
  await expect(page.getByText('Payment: Captured')).toBeVisible();
  expect(await control.ledger()).toMatchObject([{ captured: '24.00' }]);

  await expect(async () => {
    await page.reload();
    expect(await page.innerText('ul')).toContain('PaymentCapture: the payment is now Captured');
  }).toPass();
});
