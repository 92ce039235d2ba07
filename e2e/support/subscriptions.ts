import { expect, type Page } from '@playwright/test';
import { press, tick, type WidgetsCheckout } from './checkout';

export async function tickConsent(page: Page, checkout: WidgetsCheckout): Promise<void> {
  await expect(page.getByText('Tick Amazon’s box for future payments')).toBeVisible();
  await tick(checkout.widget('consent').getByRole('checkbox'));
}

/** From the widgets to the page that thanks the buyer. Gives the subscription's number. */
export async function subscribe(page: Page, checkout: WidgetsCheckout): Promise<string> {
  await tickConsent(page, checkout);
  await press(checkout.reviewButton);
  await press(page.getByRole('button', { name: 'Start subscription' }));
  return checkout.thanks();
}

/** Opens an action's dialog, and sends its form. */
export async function confirm(page: Page, action: string, submit: string): Promise<void> {
  await page.getByRole('button', { name: action, exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: submit }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}
