import { becomeAdmin } from './login';
import { test as base } from './test';

export const test = base.extend({
  /** Places an order as a buyer would, and opens it in the back office. */
  openOrder: async ({ page, stack, control }, provide) => {
    await becomeAdmin(page, stack.settings.adminPassword);
    await provide(async ({ sku = 'MUG-EVERYDAY', quantity = 2, ...choice } = {}) => {
      const shopper = stack.newShopper();
      await shopper.addToCart(sku, quantity);
      const number = await shopper.pay(control, choice);
      await page.goto(`/admin/orders/${number}`);
      return { number, shopper };
    });
  },
});

export async function act(page, action, submit, fields = {}) {
  await page.getByRole('button', { name: action, exact: true }).click();
  const dialog = page.getByRole('dialog', { name: action });
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await dialog.getByRole('button', { name: submit }).dblclick();
  return dialog;
}

export const ship = (page, fields) => act(page, 'Ship', /Capture and ship|Asking/, fields);
export const section = (page, name) =>
  page.locator('section', { has: page.getByRole('heading', { name }) });
export const entryOf = async (control, number) =>
  (await control.ledger()).find(({ sellerOrderId }) => sellerOrderId === number);

export async function amazonActs({ control, merchant }, number, what, body = {}) {
  const { permissionId } = await merchant.order(number);
  const { charges } = await control.call('GET', `/_control/permissions/${permissionId}`);
  await control.call('POST', `/_control/charges/${charges[0].id}/${what}`, body);
  await control.advanceClock(31);
  await merchant.reconcile();
}
