import type { Page } from '@playwright/test';

/** On the sandbox's consent page: picks a test buyer, or keeps the first, and allows the login. */
export async function allowLogin(amazon: Page, buyer?: string): Promise<void> {
  if (buyer) await amazon.getByRole('radio', { name: buyer }).check();
  await amazon.getByRole('button', { name: 'Allow' }).click();
}
