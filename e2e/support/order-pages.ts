import type { Locator, Page } from '@playwright/test';
import { Shopper } from '@/scripts/clients/shopper';
import type { Stack } from '@/scripts/stack/temporary';
import { expect } from './test';

export function card(page: Page, title: string): Locator {
  return page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) });
}

export async function openCart(page: Page, sku = 'MUG-EVERYDAY', quantity = 1): Promise<void> {
  await expect(await page.request.post('/api/cart/items', { data: { sku, quantity } })).toBeOK();
  await page.goto('/cart');
}

/** Fills the cart of the page's visitor, and gives a client with their cookies to pay for it. */
export async function shopperOf(page: Page, stack: Stack, goods: Record<string, number>) {
  for (const [sku, quantity] of Object.entries(goods)) {
    await page.request.post('/api/cart/items', { data: { sku, quantity } });
  }
  const shopper = new Shopper(stack.settings.appUrl);
  for (const { name, value } of await page.context().cookies(stack.settings.appUrl)) {
    shopper.cookies.set(name, value);
  }
  return shopper;
}

/** Opens an action's dialog, lets `fill` at it, and sends it. */
export async function send(
  page: Page,
  action: string,
  submit: string,
  fill?: (dialog: Locator) => Promise<unknown>,
): Promise<void> {
  await page.getByRole('button', { name: action, exact: true }).click();
  const dialog = page.getByRole('dialog', { name: action });
  await fill?.(dialog);
  await dialog.getByRole('button', { name: submit, exact: true }).click();
  await expect(dialog).toBeHidden();
}
