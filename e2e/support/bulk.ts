import type { Page } from '@playwright/test';
import type { Stack } from '@/scripts/stack/temporary';

export const SLOW = { timeout: 30_000 };

export const stage = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

export async function placeOrders(stack: Stack, count: number, flowOf?: (index: number) => string) {
  const numbers = [];
  for (let index = 0; index < count; index++) {
    const shopper = stack.newShopper();
    await shopper.addToCart('MUG-EVERYDAY', 1 + (index % 3));
    numbers.push(await shopper.pay(stack.control, {}, flowOf?.(index)));
  }
  return numbers;
}
