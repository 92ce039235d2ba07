import { WidgetsCheckout } from './support/checkout';
import { allowLogin } from './support/login';
import { expect, test } from './support/test';
for (const width of [1280, 375]) test(`shots ${width}`, async ({ page, control, merchant }) => {
  await page.setViewportSize({ width, height: 1500 });
  if (width > 400) await page.emulateMedia({ colorScheme: 'dark' });
  const shot = async (n: string) => { await page.waitForTimeout(500); await page.screenshot({ path: `/tmp/checkout-shots/${n}-${width}.png` }); };
  const c = new WidgetsCheckout(page);
  await c.addToCart();
  await page.goto('/checkout'); await expect(c.amazonButton).toBeVisible(); await shot('signin');
  await c.signIn(); await expect(c.reviewButton).toBeEnabled(); await shot('choose');
  if (width < 400) { await c.widget('wallet').getByRole('button', { name: 'Change' }).click(); await page.waitForTimeout(500); }
  await Promise.all([page.waitForResponse('**/_widgets/select'), c.widget('wallet').getByRole('radio', {name: /4354/}).click()]);
  await page.waitForTimeout(500);
  await c.reviewButton.click(); await shot('review');
  await c.placeButton.click(); const n = await c.thanks();
  await control.advanceClock(60); await merchant.reconcile();
  await page.goto(`/orders/${n}/payment`); await expect(c.widget('wallet').getByText('was declined')).toBeVisible(); await shot('payment');
  if (width < 400) return;
  await page.setViewportSize({ width, height: 3600 });
  await page.goto('/gallery/v1#addressbook'); await page.waitForTimeout(3000);
  await page.locator('#addressbook').evaluate(e => e.scrollIntoView()); await shot('g');
});
