import { expect, type Page } from '@playwright/test';
import { en } from '@/test/words';
import { press, tick } from './pressing';

/** Picks Express while the shop is out of reach. All that the buyer has entered must stay. */
export async function failQuoteAndRetry(page: Page, quoteUrl: string, meanwhile = async () => {}) {
  const code = page.getByLabel(en('promotions.code'), { exact: true });
  const express = page.getByRole('radio', { name: /^Express/ });
  const retry = page.getByRole('button', { name: en('checkout.tryAgain'), exact: true });
  await code.fill('half typed');
  await page.route(quoteUrl, (route) => route.abort(), { times: 1 });
  await tick(express);

  await expect(retry).toBeVisible();
  await expect(express).toBeChecked();
  await expect(code).toHaveValue('half typed');
  await meanwhile();
  await press(retry);
}
