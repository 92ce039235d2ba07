import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { inOrder } from './support/finding';
import { becomeAdmin } from './support/login';
import { card, send, shopperOf } from './support/order-pages';
import { expect, test as base } from './support/test';

const test = base.extend({
  /** A guest's order of two mugs, open on their page and in the back office. */
  order: async ({ page, stack, control, newVisitor }, provide) => {
    const shopper = await shopperOf(page, stack, { 'MUG-EVERYDAY': 2 });
    const number = await shopper.pay(control);
    await page.goto(`/orders/${number}`);
    const office = await newVisitor();
    await becomeAdmin(office, stack.settings.adminPassword);
    await provide({ number, office, shopper });
  },
});

test('a buyer whose slip was printed meanwhile has only asked, and hears the answer', async ({
  page,
  order: { number, office },
}) => {
  await office.goto(`/admin/orders/${number}/packing-slip`);
  await send(
    page,
    en('requests.cancel.cancel.label'),
    en('requests.cancel.cancel.submit'),
    async (dialog) => {
      await dialog
        .getByLabel(en('requests.cancel.reason'), { exact: true })
        .fill('<b>Wrong</b> colour');
      await expectAccessible(page);
    },
  );
  await expect(
    page.getByText(en('requests.cancel.requested.title'), { exact: true }),
  ).toBeVisible();

  await office.goto('/admin/returns');
  await expect(office.getByRole('row', { name: number })).toContainText('<b>Wrong</b> colour');
  await expectAccessible(office);
  await office.getByRole('link', { name: number }).click();
  await send(office, 'Decline request', 'Decline', (dialog) =>
    dialog.getByLabel('Message').fill('The van has left.'),
  );

  await page.reload();
  await expect(page.getByText('The van has left.')).toBeVisible();
  for (const way of ['cancel', 'cancel-rest', 'ask']) {
    const name = en(`requests.cancel.${way}.label`);
    await expect(page.getByRole('button', { name, exact: true })).toHaveCount(0);
  }
});

test('a return whose refund Amazon declines is refunded again from its card', async ({
  page,
  merchant,
  control,
  order: { number, office },
}) => {
  const { permissionId } = await merchant.ship(number);
  await page.reload();
  await send(page, en('requests.return.label'), en('requests.return.submit'), async (dialog) => {
    await dialog.getByLabel(en('requests.reason'), { exact: true }).fill('Too small');
    await expectAccessible(page);
  });
  await office.goto(`/admin/orders/${number}`);
  await send(office, 'Approve return', 'Approve');
  await page.reload();
  await expect(card(page, en('requests.return.title'))).toContainText(
    inOrder(en('requests.return.states.approved'), en('requests.sendTo'), 'Example Street'),
  );

  const decline = { operation: 'Refund', outcome: 'AmazonRejected' };
  await control.call('POST', `/_control/permissions/${permissionId}/simulations`, decline);
  await send(office, 'Receive return', 'Receive', async (dialog) => {
    await dialog.getByLabel('Delivery (Standard) too').check();
    await expectAccessible(office);
  });
  await control.advanceClock(60);
  await merchant.reconcile();
  await office.reload();
  await expect(card(office, 'Return')).toContainText('Refund declined');

  await send(office, 'Refund again', 'Send');
  await control.advanceClock(60);
  await merchant.reconcile();
  await page.reload();
  await expect(card(page, en('requests.return.title'))).toContainText(
    en('requests.return.states.refunded'),
  );
  expect((await merchant.order(number)).refunded.amount).toBe('26.46');
});

test('the API names what is wrong with a request', async ({ merchant, order }) => {
  const { number, shopper } = order;
  await merchant.ship(number);
  const lines = [{ sku: 'MUG-EVERYDAY', quantity: 1 }];
  const answerTo = async (body) => {
    const { status, reply } = await shopper.send('POST', `/api/orders/${number}/returns`, body);
    return `${status} ${reply.error?.code}`;
  };
  expect(await answerTo({ lines, reason: ' ' })).toBe('400 no-reason');
  expect(await answerTo({ lines, reason: 'x'.repeat(1001) })).toBe('400 invalid-request');
  expect(await answerTo({ lines: [{ ...lines[0], quantity: 3 }], reason: 'All' })).toBe(
    '409 invalid-lines',
  );
  expect(await answerTo({ lines, reason: 'Chipped' })).toBe('202 undefined');
  expect((await merchant.call('GET', '/api/admin/returns')).requests).toContainEqual(
    expect.objectContaining({ orderNumber: number, kind: 'return', status: 'requested', lines }),
  );
});
