import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { openCart } from './support/order-pages';
import { expect, test } from './support/test';
import { checkOut } from './support/ways';

test('a buyer opens the invoice from the order, and prints it without the shop', async ({
  page,
}) => {
  await openCart(page, 'GUIDE-POUR-OVER');
  await checkOut(page, { buyer: 'Sunarti' });

  await page.getByRole('link', { name: `${en('invoice.kinds.invoice.title')} TEST-INV-` }).click();
  const sheet = page.getByRole('article');
  await expect(sheet).toContainText('Kiln & Kettle LLC');
  await expect(sheet.getByRole('row', { name: /^7.25%/ })).toHaveText('7.25%$6.00$0.44$6.44');
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('body').innerText()).toBe(await sheet.innerText());
});

test('the merchant finds a credit note, which is no other order’s to open', async ({
  page,
  stack,
  control,
  merchant,
}) => {
  const shopper = stack.newShopper();
  const numbers = [];
  for (const sku of ['MUG-EVERYDAY', 'FILTERS-100']) {
    await shopper.addToCart(sku);
    numbers.push(await shopper.payWithRedirect(control));
  }
  await merchant.ship(numbers[0]);
  await merchant.refund(numbers[0], '5.00');
  await control.advanceClock(60);
  await merchant.reconcile();
  const [invoice, note] = (await shopper.call('GET', `/api/orders/${numbers[0]}/invoices`))
    .invoices;
  expect(await merchant.call('GET', `/api/admin/invoices/${note.number}`)).toEqual(note);
  expect(await merchant.call('GET', '/api/admin/invoices/export')).toContain(note.number);
  const elsewhere = await shopper.send('GET', `/orders/${numbers[1]}/invoices/${invoice.number}`);
  expect(elsewhere.status).toBe(404);

  await logInAsAdmin(page, stack.settings.adminPassword);
  await page.getByRole('link', { name: 'Invoices', exact: true }).click();
  await expect(page.getByRole('row', { name: note.number })).toContainText('-$5.00');
  await expectAccessible(page);
  await page.getByRole('link', { name: note.number }).click();
  await expect(page.getByRole('article')).toContainText(
    `${en('invoice.headings.corrects')}${invoice.number}`,
  );
  await page.getByRole('link', { name: en('invoice.back'), exact: true }).click();
  await expect(
    page.getByRole('link', { name: `${en('invoice.kinds.credit-note.title')} ${note.number}` }),
  ).toBeVisible();
});
