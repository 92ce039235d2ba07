import { expect, type Page } from '@playwright/test';
import { press, tick } from '../support/pressing';
import type { WidgetsCheckout } from './checkout';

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
