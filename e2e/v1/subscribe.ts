import { expect, type Page } from '@playwright/test';
import { en } from '@/test/words';
import { press, tick } from '../support/pressing';
import type { WidgetsCheckout } from './checkout';

export async function tickConsent(page: Page, checkout: WidgetsCheckout): Promise<void> {
  await expect(page.getByText(en('checkout.waitingFor.consent'))).toBeVisible();
  await tick(checkout.widget('consent').getByRole('checkbox'));
}

/** From the widgets to the page that thanks the buyer. Gives the subscription's number. */
export async function subscribe(page: Page, checkout: WidgetsCheckout): Promise<string> {
  await tickConsent(page, checkout);
  await press(checkout.reviewButton);
  await press(page.getByRole('button', { name: en('checkout.subscribe'), exact: true }));
  return checkout.thanks();
}
